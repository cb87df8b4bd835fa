//! The name, the views, and the dialogs that belong to none of them.

use yew::prelude::*;

use crate::app::command::Command;
use crate::app::link::Link;
use crate::app::options::Options;
use crate::app::route::{LinkState, Route, View};
use crate::web::dialogs::Dialog;
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_site;
use crate::web::views::VIEWS;
use crate::web::widgets::{Button, Icon, Tabs, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub options: Options,
    pub route: Route,
    pub link: Link,
    pub has_homework: bool,
    pub on_dialog: Callback<Dialog>,
}

#[component]
pub fn TopBar(Props { editor, options, route, link, has_homework, on_dialog }: &Props) -> Html {
    let (site, document) = (use_site(), editor.document());
    if options.is_embedded {
        let options = Options { theme: options.theme, ..Options::default() };
        let state = LinkState { options, route, step: document.timeline().past_position() };
        let fragment = state.shared_fragment(document.scenario(), link);
        // After an edit the new link takes a moment. Keep its text, so that the bar does not flicker.
        let is_link_pending = *link == Link::Outdated && site.link("").is_some();
        let href = fragment.and_then(|fragment| site.link(&fragment));
        let title = document.scenario().title.clone().filter(|_| route.view.shows_scenario());
        return html! {
            <header class="top-bar">
                <h1 dir="auto">{ title.map_or("Harmonic-Stretch".into(), text) }</h1>
                if href.is_some() || is_link_pending {
                    <a {href} target="_blank" rel="noopener">{ text("Open the full page") }</a>
                }
            </header>
        };
    }
    let tabs = VIEWS.iter().filter(|it| it.view != View::Homework || *has_homework);
    let choices: Vec<_> = tabs.map(|it| (it.view, it.tab.into())).collect();
    let value = if route.view.has_timeline() { View::Playground } else { route.view };
    let on_change = editor.callback(move |editor, view: View| {
        if view != value {
            editor.send(Command::ReturnTo(view.into()));
        }
    });
    let open = |dialog: Dialog| on_dialog.reform(move |()| dialog.clone());
    html! {
        <header class="top-bar">
            <h1>{ "Harmonic-Stretch" }</h1>
            <Tabs<View> class="tabs views" label="View" {choices} {value} {on_change} />
            <div class="actions">
                if options.is_presenting {
                    <Button class="quiet" label="Stop presenting"
                        on_click={editor.callback(|editor, ()| editor.send(Command::SetPresenting(false)))} />
                }
                <Button class="quiet" label="Examples" on_click={open(Dialog::Examples)} />
                <Button class="quiet" label="Share" on_click={open(Dialog::Share)} />
                <Button label="Help" icon={Icon::HELP} on_click={open(Dialog::Help)} />
            </div>
        </header>
    }
}
