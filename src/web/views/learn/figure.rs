//! A live figure: its controls, its picture, its caption, and the ways to take it elsewhere.

use std::rc::Rc;

use gloo::utils::window;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit};
use yew::prelude::*;

use super::controls::{controls, dropped};
use super::{Bookmark, CHAPTERS};
use crate::app::editor::Edit;
use crate::figure::{Term, escaped, figure_file};
use crate::io::encode_link;
use crate::job::Job;
use crate::lesson::{Action, Input, Panel, Section, Shown};
use crate::web::browser::files;
use crate::web::editor::EditorHandle;
use crate::web::hooks::{use_job, use_listener, use_shared, use_site};
use crate::web::picture::{Legend, Picture, Press, shape};
use crate::web::size::use_size;
use crate::web::widgets::{Button, text};

/// The width that a figure is laid out for, in a page or file and on a slide. A wider one is
/// enlarged, text and all.
const PAGE_WIDTH: f64 = 600.0;
const SLIDE_WIDTH: f64 = 520.0;

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub section: Section,
    pub chapter: usize,
    /// On a slide, how many actions of the figure's script have been done.
    #[prop_or_default]
    pub step: Option<usize>,
    /// `None` if the figure is embedded already.
    #[prop_or_default]
    pub on_embed: Option<Callback<()>>,
    /// Called when the reader has broken the packing, or has changed one of the controls.
    #[prop_or_default]
    pub on_solved: Callback<()>,
}

#[component]
pub fn LiveFigure(Props { editor, section, chapter, step, on_embed, on_solved }: &Props) -> Html {
    let (node, site, bookmark) = (use_node_ref(), use_site(), use_shared::<Bookmark>());
    let (is_seen, (width, _)) = (use_seen(&node), use_size(&node));
    // What the reader did holds only for the step at which it was done.
    let changed = use_state(|| None::<(Option<usize>, Input)>);
    let own = changed.as_ref().filter(|(at, _)| at == step).map(|(_, input)| input.clone());
    let input_after =
        |steps| own.clone().unwrap_or(Input::scripted(section.figure, step.unwrap_or(steps)));
    let (input, printout) = (input_after(0), use_printout(input_after(section.figure.answered_at)));

    let job = use_job((is_seen || step.is_some()).then(|| input.clone()), |input| match input {
        Some(input) => input.clone().draw(),
        None => Job::new(async |_| Shown::default()),
    });
    // The last picture stays until the next one is ready.
    let latest = use_mut_ref(Rc::<Shown>::default);
    job.result().into_iter().for_each(|shown| drop(latest.replace(shown)));
    let shown = latest.borrow().clone();
    let has_changed_control = input.actions.iter().any(|action| matches!(action, Action::Set(..)));
    use_effect_with(shown.is_alert || has_changed_control, {
        let on_solved = on_solved.clone();
        move |&is_solved| {
            if is_solved {
                on_solved.emit(());
            }
        }
    });

    let act = Callback::from({
        let (input, changed, step) = (input.clone(), changed.setter(), *step);
        move |action| changed.set(Some((step, input.clone().then(action))))
    });
    let ondrop = Callback::from({
        let (input, act) = (input.clone(), act.clone());
        move |event: DragEvent| dropped(&event, &input).into_iter().for_each(|it| act.emit(it))
    });
    let zoom = (width / if step.is_some() { SLIDE_WIDTH } else { PAGE_WIDTH }).max(1.0);
    let panel = |panel: &Panel| match panel {
        Panel::Bins(scene) => html! {
            <div class="scroller">
                <Picture {scene} {zoom} fills_height={step.is_some()}
                    on_press={act.reform(|press: Press| Action::Press(press.bin.number()))} />
            </div>
        },
        Panel::Diagram(draw) => html! { <div class="diagram">{ shape(&draw(width / zoom)) }</div> },
    };

    let save = {
        let (shown, chapter, name) = (shown.clone(), *chapter, section.figure.name);
        move |()| {
            let (svg, terms) = (shown.svg(PAGE_WIDTH), shown.scene().map(|it| Term::used_in(it)));
            let title = CHAPTERS[chapter - 1].title();
            let (file, _) = figure_file(svg, title, &terms.unwrap_or_default());
            files::save(&format!("{name}.svg"), "image/svg+xml", file.as_bytes());
        }
    };
    let open = shown.scenario.clone().filter(|_| step.is_none()).map(|scenario| {
        const LABEL: &str = "Open in playground";
        if on_embed.is_none() {
            let href = encode_link(&scenario).ok().and_then(|link| site.link(&link));
            return html! { if let Some(href) = href { <a {href} target="_blank" rel="noopener">{ text(LABEL) }</a> } };
        }
        let chapter = *chapter;
        let on_click = editor.callback(move |editor, ()| {
            bookmark.replace(Bookmark(Some(chapter)));
            editor.open(Edit::Open { scenario: scenario.clone(), step: None }, None);
        });
        html! { <Button class="link" label={LABEL} {on_click} /> }
    });
    html! {
        <figure aria-label={section.description} data-name={section.figure.name}
            aria-busy={job.result().is_none().then_some("true")} ondragover={&ondrop} {ondrop}>
            <div class="row figure-controls">
                { controls(&input, shown.is_full, &act) }
                <Button class="link reset" label="Reset" disabled={own.is_none()}
                    on_click={move |()| changed.set(None)} />
            </div>
            <div class="panels" ref={node}>
                if width > 0.0 { { for shown.panels.iter().map(panel) } }
            </div>
            <div class="printout" ref={printout} />
            <div class={classes!("outcome", shown.is_alert.then_some("is-down"))} role="status">
                { text(shown.caption.clone()) }
            </div>
            if step.is_none() {
                if let Some(scene) = shown.scene() { <Legend {scene} /> }
                <div class="row figure-tools">
                    <span class="checked">{ shown.verdict.as_ref().map(|it| text(format!("Checker: {it}."))) }</span>
                    { open }
                    <Button class="link" label="Save SVG" on_click={save} />
                    if let Some(on_click) = on_embed { <Button class="link" label="Embed" {on_click} /> }
                </div>
            }
        </figure>
    }
}

/// Whether `node` has been in view, or just below it.
#[hook]
fn use_seen(node: &NodeRef) -> bool {
    let is_seen = use_state_eq(|| false);
    let setter = is_seen.setter();
    use_effect_with(node.clone(), move |node| {
        let callback = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            let mut entries =
                entries.iter().map(JsCast::unchecked_into::<IntersectionObserverEntry>);
            if entries.any(|entry| entry.is_intersecting()) {
                setter.set(true);
            }
        });
        let options = IntersectionObserverInit::new();
        options.set_root_margin("0px 0px 300px 0px");
        let observer =
            IntersectionObserver::new_with_options(callback.as_ref().unchecked_ref(), &options)
                .ok();
        if let Some((observer, element)) = observer.as_ref().zip(node.cast::<Element>()) {
            observer.observe(&element);
        }
        move || {
            observer.iter().for_each(IntersectionObserver::disconnect);
            drop(callback);
        }
    });
    *is_seen
}

/// An element that gets the figure for `input` when the page is printed. It is written directly,
/// because the browser lays the pages out before Yew would have rendered every figure.
#[hook]
fn use_printout(input: Input) -> NodeRef {
    let node = use_node_ref();
    let write = Callback::from({
        let node = node.clone();
        move |event: Event| {
            let shown = (event.type_() == "beforeprint").then(|| input.clone().draw_now());
            let html = shown.map(|it| {
                format!(
                    r#"{}<div class="outcome">{}</div>"#,
                    it.svg(PAGE_WIDTH),
                    escaped(&it.caption)
                )
            });
            if let Some(element) = node.cast::<Element>() {
                element.set_inner_html(&html.unwrap_or_default());
            }
        }
    });
    use_listener(Some(window().into()), "beforeprint", write.clone());
    use_listener(Some(window().into()), "afterprint", write);
    node
}
