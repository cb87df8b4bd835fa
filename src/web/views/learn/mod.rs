//! The lesson: one scrolling page, one embedded chapter, or slides.

mod controls;
mod figure;
mod slides;

use gloo::render::request_animation_frame;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use self::figure::LiveFigure;
use self::slides::Slides;
use super::ViewProps;
use crate::app::command::Command;
use crate::app::route::Route;
use crate::lesson::{CHAPTERS, INTRODUCTION, Section, chapter_number};
use crate::web::dialogs::Dialog;
use crate::web::hooks::{use_shared, use_site};
use crate::web::widgets::{Button, text};

/// The chapter from which a figure was opened in the playground, where the lesson resumes.
#[derive(Default)]
struct Bookmark(Option<usize>);

#[component]
pub fn Learn(props: &ViewProps) -> Html {
    let chapter = props.route.option("chapter").and_then(|text| chapter_number(text).ok());
    match chapter {
        _ if props.options.is_presenting => {
            html! { <Slides editor={props.editor.clone()} chapter={chapter.unwrap_or(1)} /> }
        }
        Some(number) if props.options.is_embedded => {
            html! { <article class="lesson">{ chapter_text(number, props) }</article> }
        }
        _ => html! { <Page view={props.clone()} {chapter} /> },
    }
}

#[derive(Properties, PartialEq)]
struct PageProps {
    view: ViewProps,
    chapter: Option<usize>,
}

#[component]
fn Page(PageProps { view, chapter }: &PageProps) -> Html {
    let (site, bookmark) = (use_site(), use_shared::<Bookmark>());
    let scroll_to = Callback::from(move |number: usize| {
        if let Some(section) = site.find(&format!("[data-chapter='{number}']")) {
            // The focus follows, so that the Tab key goes on from there.
            _ = section.unchecked_ref::<HtmlElement>().focus();
            section.scroll_into_view();
        }
    });
    use_effect_with(*chapter, {
        let scroll_to = scroll_to.clone();
        move |chapter| {
            let target = bookmark.take().0.or(*chapter);
            // After Back, the browser restores a scroll position, which would undo an earlier scroll.
            let frame =
                target.map(|number| request_animation_frame(move |_| scroll_to.emit(number)));
            move || drop(frame)
        }
    });
    let entry = |number: usize| {
        let scroll_to = scroll_to.clone();
        let on_click = view.editor.callback(move |editor, ()| {
            editor.send(Command::Navigate(Route::chapter(number)));
            scroll_to.emit(number);
        });
        html! { <li><Button class="quiet" label={CHAPTERS[number - 1].title()} {on_click} /></li> }
    };
    let present = view.editor.callback(|editor, ()| editor.send(Command::SetPresenting(true)));
    html! {
        <div class="lesson-page">
            if !view.options.is_embedded {
                <nav aria-label="Chapters">
                    <ol>{ for (1..=CHAPTERS.len()).map(entry) }</ol>
                    <Button label="Present" on_click={present} />
                </nav>
            }
            <article class="lesson">
                <header>{ markup("div", INTRODUCTION) }</header>
                { for (1..=CHAPTERS.len()).map(|number| chapter_text(number, view)) }
            </article>
        </div>
    }
}

fn chapter_text(number: usize, view: &ViewProps) -> Html {
    let (chapter, on_dialog) = (CHAPTERS[number - 1], view.on_dialog.clone());
    let on_embed = view.editor.callback(move |editor, ()| {
        editor.send(Command::Navigate(Route::chapter(number)));
        on_dialog.emit(Dialog::Share);
    });
    let on_embed = (!view.options.is_embedded).then_some(on_embed);
    let section = |section: Section| {
        html! { <FigureWithText editor={view.editor.clone()} {section} chapter={number} on_embed={on_embed.clone()} /> }
    };
    html! {
        <section key={number} tabindex="-1" data-chapter={number.to_string()}>
            { heading(number) }
            { markup("div", chapter.opening()) }
            { for chapter.sections().map(section) }
        </section>
    }
}

/// The text after a puzzle is hidden until the reader finds the failure, or asks for the answer.
#[component]
fn FigureWithText(props: &figure::Props) -> Html {
    let is_hidden = use_state_eq(|| props.section.is_puzzle);
    let (hidden, setter) = (*is_hidden, is_hidden.setter());
    let label = if hidden { "Show the answer" } else { "Hide the answer" };
    html! {
        <>
            <LiveFigure on_solved={move |()| setter.set(false)} ..props.clone() />
            if props.section.is_puzzle {
                <Button class="link" {label} on_click={move |()| is_hidden.set(!hidden)} />
            }
            <div class={hidden.then_some("hidden-answer")}>{ markup("div", props.section.after) }</div>
        </>
    }
}

fn heading(number: usize) -> Html {
    html! { <h2><span class="muted">{ number }</span>{ " " }{ text(CHAPTERS[number - 1].title()) }</h2> }
}

/// HTML from the lesson's own files. Yew never looks inside it, so a translator may change it.
fn markup(tag: &str, html: &'static str) -> Html {
    Html::from_html_unchecked(
        format!(r#"<{tag} class="prose" translate="yes">{html}</{tag}>"#).into(),
    )
}
