//! An edit that a dialog asks for, and waits for.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::editor::{Edit, Outcome};
use crate::app::notice::Notice;
use crate::web::editor::EditorHandle;
use crate::web::widgets::text;

pub struct Submit {
    /// Takes the edit, and the summary to show if it is made.
    pub send: Callback<(Edit, Option<String>)>,
    /// The dialog's buttons are disabled meanwhile, so that no edit is made twice.
    pub is_waiting: bool,
    /// Why the last edit was refused, or nothing.
    pub refusal: Html,
}

/// Once the edit is applied, `on_applied` is called, and then `on_done` if the dialog is still open.
/// If the dialog has been closed, a notice reports any refusal.
#[hook]
pub fn use_submit(
    editor: &EditorHandle,
    on_applied: Callback<()>,
    on_done: &Callback<()>,
) -> Submit {
    let (is_waiting, refusal) = (use_state(|| false), use_state(|| None));
    // This weak reference dies when the dialog is closed, since only the component owns the value.
    let mounted = Rc::downgrade(&use_ref(|| ()));
    let handles = (is_waiting.setter(), refusal.setter(), on_applied, on_done.clone(), mounted);
    let send = editor.callback(move |editor, (edit, summary)| {
        let (is_waiting, refusal, on_applied, on_done, mounted) = handles.clone();
        is_waiting.set(true);
        refusal.set(None);
        let notify = editor.callback(EditorHandle::notify);
        editor.edit_then(edit, summary, move |outcome| {
            is_waiting.set(false);
            let is_open = mounted.strong_count() > 0;
            match outcome {
                Outcome::Refused(error) if is_open => refusal.set(Some(error)),
                Outcome::Refused(error) => notify.emit(Notice::refused_edit(&error)),
                Outcome::Applied(_) | Outcome::NoChange => {
                    on_applied.emit(());
                    if is_open {
                        on_done.emit(());
                    }
                }
                _ => {}
            }
        });
    });
    let refusal = html! {
        if let Some(error) = &*refusal {
            <p class="error" role="alert">{ text(format!("Nothing has changed: {error}.")) }</p>
        }
    };
    Submit { send, is_waiting: *is_waiting, refusal }
}
