//! The options of an embed, its HTML, and a preview.

use enumset::EnumSet;
use strum::VariantArray;
use yew::prelude::*;

use crate::app::editor::Lock;
use crate::app::link::Link;
use crate::app::options::{Control, Options, Theme};
use crate::app::route::{LinkState, Route};
use crate::error::{Error, Result};
use crate::figure::escaped;
use crate::io::whole_number;
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_site;
use crate::web::widgets::{Checkbox, Copyable, Select, TextField, text};

const FRAME_HEIGHT: usize = 480;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub route: Route,
    pub link: Link,
    /// Advice on the link, shown after the snippet.
    pub children: Html,
}

#[component]
pub fn Embed(Props { editor, route, link, children }: &Props) -> Html {
    let (site, document) = (use_site(), editor.document());
    let state = use_state(|| Options { is_embedded: true, ..Options::default() });
    let typed_step = use_state(|| editor.step.to_string());
    let (options, set) = (*state, Callback::from(move |options| state.set(options)));
    let step = parse_step(&typed_step, document.timeline().steps().len());

    let state = LinkState { options, route, step: step.clone().unwrap_or_default() };
    let fragment = state.shared_fragment(document.scenario(), link);
    let url = fragment.as_ref().and_then(|fragment| site.link(fragment));
    let title = document.scenario().title.as_deref().unwrap_or("Harmonic-Stretch playground");

    let control = |control: Control| {
        let toggled = Options { controls: options.controls ^ control, ..options };
        checkbox(control.title(), options.controls.contains(control), set.reform(move |()| toggled))
    };
    let lock = |lock: Lock| {
        let toggled = Options { locks: options.locks ^ lock, ..options };
        checkbox(lock.title(), options.locks.contains(lock), set.reform(move |()| toggled))
    };
    let themes: Vec<_> =
        Theme::VARIANTS.iter().map(|&theme| (theme, theme.title().into())).collect();
    html! {
        <>
            if route.view.shows_scenario() {
                <fieldset><legend>{ text("Show") }</legend>{ for EnumSet::all().iter().map(control) }</fieldset>
                <fieldset><legend>{ text("Lock") }</legend>{ for EnumSet::all().iter().map(lock) }</fieldset>
            }
            <div class="row">
                <Select<Theme> label="Theme" choices={themes} value={options.theme}
                    on_change={set.reform(move |theme| Options { theme, ..options })} />
                if route.view.has_timeline() {
                    <TextField label="Starting step" class="medium" value={typed_step.to_string()}
                        error={step.err().map(|error| error.to_string())}
                        on_input={typed_step.setter()} />
                }
            </div>
            if let Some(url) = &url {
                <Copyable label="Snippet" value={snippet(url, title)} />
            } else if let Some(fragment) = fragment {
                <Copyable label="Link" value={format!("#{fragment}")} />
            }
            { children.clone() }
            // Each address gets a new frame, since changing a frame's would add to the history.
            if let Some(url) = url {
                <iframe key={url.as_str()} class="preview" src={url.clone()} title="Preview" />
            }
        </>
    }
}

fn checkbox(label: &'static str, checked: bool, on_toggle: Callback<()>) -> Html {
    html! { <Checkbox {label} {checked} {on_toggle} /> }
}

/// `None` is the last step.
fn parse_step(text: &str, last: usize) -> Result<Option<usize>> {
    match whole_number(text.trim())? as usize {
        step if step > last => Err(Error::invalid(format!("the last step is {last}"))),
        step => Ok((step < last).then_some(step)),
    }
}

fn snippet(url: &str, title: &str) -> String {
    let (url, title) = (escaped(url), escaped(title));
    let size = format!(r#"width="100%" height="{FRAME_HEIGHT}""#);
    format!(
        r#"<iframe src="{url}" title="{title}" {size} style="border: 0" loading="lazy"></iframe>"#
    )
}
