//! The three ways to pass a scenario on: a link, an embed and a file.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::embed::Embed;
use crate::app::command::Command;
use crate::app::editor::Setting;
use crate::app::export::Export;
use crate::app::link::Link;
use crate::app::notice::Notice;
use crate::app::options::Options;
use crate::app::route::{LinkState, Route, View};
use crate::app::viewport;
use crate::error::thousands;
use crate::figure::{Window, picture_file};
use crate::web::browser::files;
use crate::web::editor::EditorHandle;
use crate::web::hooks::{use_shared, use_site};
use crate::web::setting::SettingField;
use crate::web::stage::CurrentScene;
use crate::web::widgets::{Button, Copyable, NO_ADDRESS, Tabs, Tile, text};

/// Mail programs and course systems start to cut links at about this length.
const MAX_SAFE_LINK: usize = 2_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub route: Route,
    pub link: Link,
    pub on_export: Callback<Export>,
}

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Link,
    Embed,
    Files,
}

#[component]
pub fn Share(Props { editor, route, link, on_export }: &Props) -> Html {
    let (site, tab) = (use_site(), use_state(|| Tab::Link));
    let (document, has_scenario) = (editor.document(), route.view.shows_scenario());
    let state =
        LinkState { options: Options::default(), route, step: document.timeline().past_position() };
    let fragment = state.shared_fragment(document.scenario(), link);
    let url = fragment.as_ref().and_then(|fragment| site.link(fragment));

    let advice = match (&fragment, &url) {
        (None, _) if *link == Link::Outdated => None,
        (None, _) => Some("This scenario is too large for a link.".into()),
        (Some(_), None) => Some(NO_ADDRESS.into()),
        (_, Some(url)) => (url.len() > MAX_SAFE_LINK).then(|| {
            let length = thousands(url.len());
            format!("This link has {length} characters, so mail and course systems may cut it off.")
        }),
    };
    let advice = html! {
        if let Some(advice) = advice {
            <div class="notice">
                <p>{ text(advice) }</p>
                if has_scenario {
                    <Button label="Save the file" on_click={on_export.reform(|()| Export::Scenario)} />
                }
            </div>
        }
    };
    let content = match *tab {
        Tab::Link => html! {
            <>
                <p class="muted">{ text("Everything is in the link. Nothing is uploaded.") }</p>
                <div class="copy-slot">
                    if let Some(fragment) = fragment {
                        <Copyable label="Link" value={url.unwrap_or(format!("#{fragment}"))} />
                    } else if *link == Link::Outdated {
                        <p class="muted">{ text("Writing the link…") }</p>
                    }
                </div>
                { advice }
                if has_scenario {
                    <SettingField editor={editor.clone()} setting={Setting::Title} />
                    <SettingField editor={editor.clone()} setting={Setting::Caption} />
                }
            </>
        },
        Tab::Embed => html! {
            <Embed editor={editor.clone()} route={route.clone()} link={link.clone()}>{ advice }</Embed>
        },
        Tab::Files => html! { <Files editor={editor.clone()} view={route.view} {on_export} /> },
    };
    let choices = vec![
        (Tab::Link, "Link".into()),
        (Tab::Embed, "Embed".into()),
        (Tab::Files, "Export".into()),
    ];
    let value = *tab;
    html! {
        <>
            <Tabs<Tab> class="tabs" label="Share as" {choices} {value} on_change={tab.setter()} />
            { content }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct FilesProps {
    editor: EditorHandle,
    view: View,
    on_export: Callback<Export>,
}

#[component]
fn Files(FilesProps { editor, view, on_export }: &FilesProps) -> Html {
    let (placement, description) = match view {
        View::Pack => (Export::ManualPlacement, "Where this packing has each item."),
        _ => (Export::Placement, "Where the algorithm put each item."),
    };
    let current = use_shared::<CurrentScene>();
    let save_picture = editor.callback(move |editor, as_png: bool| {
        let (svg, size) = picture(&current.borrow(), editor);
        if !as_png {
            return files::save("packing.svg", "image/svg+xml", svg.as_bytes());
        }
        let editor = editor.clone();
        spawn_local(async move {
            if files::save_png("packing.png", &svg, size).await.is_err() {
                let notice = Notice::error("This host does not let the page draw a PNG. Try SVG.");
                editor.send(Command::Notify(notice));
            }
        });
    });
    html! {
        <div class="tiles">
            <Tile title="Scenario (JSON)" description="Everything. Open it again with Import."
                on_click={on_export.reform(|()| Export::Scenario)} />
            <Tile title="Placement (CSV)" {description}
                on_click={on_export.reform(move |()| placement)} />
            <Tile title="Picture (SVG)" description="The bins, with their legend."
                on_click={save_picture.reform(|()| false)} />
            <Tile title="Picture (PNG)" description="The same, for slides."
                on_click={save_picture.reform(|()| true)} />
        </div>
    }
}

/// The picture on the stage, or the playground's in a view that has no stage.
fn picture(current: &CurrentScene, editor: &EditorHandle) -> (String, (f64, f64)) {
    let (mut scene, caption) = match &current.0 {
        Some((scene, caption)) => ((**scene).clone(), caption.to_string()),
        None => {
            let document = editor.document();
            let window = Window::around(&document.timeline().state().packing, 0);
            (viewport::scene(&document, &window, None), viewport::caption(&document, &window))
        }
    };
    scene.pick(&[]);
    picture_file(&scene, &caption)
}
