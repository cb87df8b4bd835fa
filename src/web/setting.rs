//! A field for one of the scenario's settings, which applies itself as it is typed.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::Feature;
use crate::app::editor::{Edit, Lock, Outcome, Setting};
use crate::model::Exact;
use crate::web::editor::EditorHandle;
use crate::web::hooks::{Store, use_store, use_timeout};
use crate::web::widgets::TextField;

const TYPING_PAUSE_MS: u32 = 600;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub setting: Setting,
}

/// What was typed stays as it was typed, beside whatever is wrong with it.
#[derive(Default)]
struct Draft {
    text: Option<String>,
    error: Option<String>,
    /// The editor has not answered for this text yet.
    is_pending: bool,
    is_typing: bool,
}

impl Feature for Draft {}

#[component]
pub fn SettingField(Props { editor, setting }: &Props) -> Html {
    let (setting, value) = (*setting, setting.read(editor.document().scenario()));
    let draft = use_store((), |()| Draft::default());
    // A value that changed some other way, such as by undo, replaces the draft.
    use_effect_with(value.clone(), {
        let draft = draft.clone();
        move |_| {
            if draft.get().text.is_some() && !draft.get().is_pending {
                draft.update(|draft| *draft = Draft::default());
            }
        }
    });
    let apply = editor.callback({
        let draft = draft.clone();
        move |editor, is_final| apply(editor, setting, &draft, is_final)
    });
    let pause = draft.get().is_typing.then_some(TYPING_PAUSE_MS);
    let typed = draft.get().text.clone();
    use_timeout(typed.clone(), pause, apply.reform(|()| false));

    let on_input = draft.callback(|draft, text| {
        *draft = Draft { text: Some(text), error: None, is_pending: true, is_typing: true };
    });
    let (label, symbol, class, lock) = match setting {
        Setting::F => ("Failures to survive", Some("f"), "short slider", Some(Lock::F)),
        Setting::Eta => ("Standbys are smaller by", Some("η"), "short slider", Some(Lock::Eta)),
        Setting::Capacity => ("Capacity", None, "medium", Some(Lock::Capacity)),
        Setting::Classes => ("Classes", None, "short", Some(Lock::Algorithm)),
        Setting::Title => ("Title (optional)", None, "stacked", None),
        Setting::Caption => ("Caption (optional)", None, "stacked", None),
    };
    let readonly = lock.is_some_and(|lock| editor.is_locked(lock));
    let slider = symbol.map(|symbol| {
        let shown = typed.iter().chain([&value]).find_map(|text| text.parse::<Exact>().ok());
        let on_input = on_input.clone();
        let oninput = apply.reform(move |event: InputEvent| {
            on_input.emit(event.target_unchecked_into::<HtmlInputElement>().value());
            false
        });
        html! {
            <input type="range" aria-label={format!("{label} {symbol}")} disabled={readonly}
                min="1" max="6" step={if setting == Setting::F { "1" } else { "0.25" }}
                value={shown.map(|shown| shown.to_f64().to_string())}
                {oninput} onchange={apply.reform(|_| true)} />
        }
    });
    html! {
        <TextField {label} {symbol} {class} {readonly} rows={(setting == Setting::Caption).then_some(2)}
            value={typed.unwrap_or(value)} error={draft.get().error.clone()}
            floats_error={class != "stacked"} {on_input} on_change={apply.reform(|()| true)}>
            { slider }
        </TextField>
    }
}

fn apply(editor: &EditorHandle, setting: Setting, draft: &Store<Draft>, is_final: bool) {
    let Some(text) = draft.get().text.clone() else { return };
    draft.update(|draft| (draft.is_typing, draft.is_pending) = (false, true));
    let (edit, draft) = (Edit::Set { setting, text: text.clone(), is_final }, draft.clone());
    editor.edit_then(edit, None, move |outcome| {
        draft.update(|draft| match outcome {
            Outcome::Cancelled => *draft = Draft::default(),
            _ if draft.text != Some(text) => {}
            Outcome::Refused(error) => {
                (draft.error, draft.is_pending) = (Some(error.to_string()), false);
            }
            Outcome::Applied(_) | Outcome::NoChange => draft.is_pending = false,
        });
    });
}
