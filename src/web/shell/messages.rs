//! What the page has to say besides the view: the notice, and work in progress.

use yew::prelude::*;

use super::focus::focus_first;
use crate::app::command::Command;
use crate::app::export::{Export, Exports};
use crate::app::notice::Offer;
use crate::app::session::Session;
use crate::web::editor::EditorHandle;
use crate::web::hooks::{Store, use_escape, use_site};
use crate::web::widgets::{Button, Icon, ProgressBar, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub session: Store<Session>,
    pub exports: Store<Exports>,
    pub on_export: Callback<Export>,
}

#[component]
pub fn Messages(Props { session, exports, on_export }: &Props) -> Html {
    let (editor, site, state) = (EditorHandle::new(session), use_site(), session.get());
    let notice = state.notice().cloned();
    use_effect_with(notice.as_ref().and_then(|notice| notice.offer), move |offer| {
        if let Some(Offer::FailAnyway(_)) = offer {
            focus_first(&site, &[".offer"]);
        }
    });
    let dismiss = editor.callback(|editor, ()| editor.send(Command::Dismiss));
    use_escape(notice.is_some().then(|| dismiss.clone()));
    html! {
        <div class="messages">
            <ProgressBar progress={state.progress()}
                on_cancel={editor.callback(|editor, ()| editor.send(Command::Cancel))} />
            <ProgressBar progress={exports.get().progress()}
                on_cancel={exports.callback(|exports, ()| exports.cancel())} />
            <div aria-live="polite">
                if let Some(notice) = notice {
                    <div class={classes!("notice", notice.is_error.then_some("is-error"))}
                        role={notice.is_error.then_some("alert")}>
                        <p>{ text(notice.text) }</p>
                        if let Some(offer) = notice.offer {
                            <Button class="offer" label={offer.label()} on_click={editor.on_edit(offer.edit())} />
                        }
                        <Button label="Dismiss" icon={Icon::CLOSE} on_click={dismiss} />
                    </div>
                }
                if state.is_too_large_for_link() {
                    <p class="muted unsaved">
                        { text("This scenario is too large for the address, so a reload would lose it. ") }
                        <Button class="link" label="Save it as a file"
                            on_click={on_export.reform(|()| Export::Scenario)} />
                    </p>
                }
            </div>
        </div>
    }
}
