//! The three ways out: a link, an iframe and a file.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::error::thousands;
use crate::figure::escaped;
use crate::playground::{Action, Control, Export, Field, Link, Lock, Named, Options, Theme, View};
use crate::ui::Ui;
use crate::ui::widgets::{Entry, block, choices, paragraph};

/// Mail programs and course systems start to cut links at about this length.
const LONGEST_SAFE_LINK: usize = 2_000;
const FRAME_HEIGHT: usize = 480;

pub fn link(ui: &Ui) -> Vec<Html> {
    let state = ui.state;
    let url = state
        .fragment(&Options::default(), state.timeline.past_position())
        .map(|fragment| url(ui, &fragment));
    let mut parts =
        vec![paragraph("muted", "The link holds all that it opens. Nothing is uploaded.")];
    parts.extend([copyable(ui, "Link", url.clone()), advice(ui, url.as_deref())]);
    if state.view != View::Exercises {
        parts.push(ui.entry(Field::Title, Entry::new("Title (optional)", "stacked")));
        parts.push(ui.entry(
            Field::Caption,
            Entry { rows: Some("2"), ..Entry::new("Caption (optional)", "stacked") },
        ));
    }
    parts
}

pub fn embed(ui: &Ui) -> Vec<Html> {
    let (state, options) = (ui.state, &ui.state.embedding);
    let url = state
        .fragment(options, state.embed_step().unwrap_or_default())
        .map(|fragment| url(ui, &fragment));
    let title = state.scenario().title.as_deref().unwrap_or("Harmonic-Stretch playground");
    let snippet = url.as_ref().map(|url| {
        let (url, title) = (escaped(url), escaped(title));
        format!(r#"<iframe src="{url}" title="{title}" width="100%" height="{FRAME_HEIGHT}" style="border: 0" loading="lazy"></iframe>"#)
    });
    let shown = Control::ALL.iter().map(|&control| {
        ui.checkbox(
            control.title(),
            options.controls.contains(control),
            Action::EmbedControl(control),
        )
    });
    let locked = Lock::ALL.iter().map(|&lock| {
        ui.checkbox(lock.title(), options.locks.contains(lock), Action::EmbedLock(lock))
    });
    let theme = ui.menu(
        "Theme",
        choices(Theme::ALL, Action::EmbedTheme),
        Some(options.theme.index()),
        false,
    );
    let step = ui.entry(Field::EmbedStep, Entry::new("Starting step", "medium"));
    // A new frame for each address, since a change of address would add to the Back button.
    let preview = url
        .iter()
        .map(|url| html! { <iframe key={url.as_str()} src={url.clone()} title="Preview" /> });
    vec![
        html! { <fieldset><legend>{ "Show" }</legend>{ for shown }</fieldset> },
        html! { <fieldset><legend>{ "Lock" }</legend>{ for locked }</fieldset> },
        block("row", vec![theme, step]),
        copyable(ui, "Snippet", snippet),
        advice(ui, url.as_deref()),
        block("preview", preview.collect()),
    ]
}

pub fn export(ui: &Ui) -> Vec<Html> {
    let bins = match ui.state.view {
        View::Compare => "The Playground's bins, with the legend. Each chart has its own Save.",
        _ => "The bins in view, with the legend.",
    };
    let files = [
        (Export::Scenario, "Scenario (JSON)", "Everything. Open it again with Import."),
        (Export::Svg, "Picture (SVG)", bins),
        (Export::Png, "Picture (PNG)", "The same, for slides."),
        (Export::Placement, "Placement (CSV)", "Where the algorithm put each item, at this step."),
    ];
    let tiles = files.map(|(export, name, purpose)| {
        let face = html! { <><strong>{ name }</strong><span>{ purpose }</span></> };
        ui.labelled_button("tile", face, None, Some(Action::Export(export)))
    });
    vec![block("tiles gallery", tiles.into())]
}

fn url(ui: &Ui, fragment: &str) -> String {
    format!("{}#{fragment}", ui.site.home)
}

/// Selectable text as well as a button, since frames often block the clipboard.
fn copyable(ui: &Ui, label: &'static str, text: Option<String>) -> Html {
    let Some(text) = text else { return Html::default() };
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let field = html! { <input class="copyable" aria-label={label} readonly=true value={text.clone()} {onfocus} /> };
    block(
        "row copy",
        vec![
            field,
            ui.button(
                "primary",
                &format!("Copy {}", label.to_ascii_lowercase()),
                Some(Action::Copy(text)),
            ),
        ],
    )
}

/// Offers the file wherever the link would not reach its reader.
fn advice(ui: &Ui, url: Option<&str>) -> Html {
    let text = match (url, &ui.state.link) {
        (Some(url), _) if url.starts_with("file:") => {
            "This address is on your disk, so only you can open it. Put the page on a web host \
             first, or pass on the file."
                .into()
        }
        (Some(url), _) if url.len() <= LONGEST_SAFE_LINK => return Html::default(),
        (Some(url), _) => format!(
            "This link has {} characters, and mail and course systems may cut it off. The file is safer.",
            thousands(url.len()),
        ),
        (None, Link::TooLarge) => "This scenario is too large for a link. Pass on the file.".into(),
        (None, _) => return paragraph("muted", "Writing the link…"),
    };
    block(
        "notice",
        vec![
            paragraph("", &text),
            ui.button("", "Save the file", Some(Action::Export(Export::Scenario))),
        ],
    )
}
