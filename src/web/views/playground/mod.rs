//! The playground: the algorithm's packing at one step, whose bins fail on a click.

mod inspector;
mod overview;
mod panels;
mod status;
mod timeline;

use std::rc::Rc;

use yew::prelude::*;

use self::inspector::Inspector;
use self::overview::Overview;
use self::panels::Panel;
use self::status::StatusLine;
use self::timeline::{Speed, TimelineBar, speed_menu};
use super::ViewProps;
use crate::app::command::Command;
use crate::app::editor::Edit;
use crate::app::options::Control;
use crate::app::route::View;
use crate::app::viewport::{self, Selection, Viewport};
use crate::web::controls::{Controls, has_controls};
use crate::web::hooks::{use_escape, use_store};
use crate::web::intro::{Intro, lesson_link};
use crate::web::pager::Pager;
use crate::web::picture::Press;
use crate::web::stage::{Display, Stage};
use crate::web::widgets::{Button, Checkbox, Select, text};

#[component]
pub fn Playground(props: &ViewProps) -> Html {
    let ViewProps { editor, options, route, is_playing, on_dialog } = props;
    let viewport = use_store((), |()| Viewport::default());
    // `None` is the overview.
    let display = use_state(|| Some(Display::Picture));
    let (speed, click_inspects) = (use_state(Speed::default), use_state(|| false));

    let document = editor.document();
    let selection = viewport.get().selection(&document);
    let (window, reveal) = viewport.get().view(&document);
    let scene = use_memo((editor.clone(), window.clone(), selection, route.view), |_| {
        let mut scene = viewport::scene(&document, &window, selection);
        if route.view != View::Playground {
            scene.name_classes();
        }
        if route.view == View::Proof {
            viewport::show_weights(&mut scene, document.timeline());
        }
        scene
    });

    let deselect = viewport.callback(|viewport, ()| viewport.deselect());
    use_escape(selection.map(|_| deselect.clone()));
    let on_press = editor.callback({
        let (viewport, inspects) = (viewport.clone(), *click_inspects);
        move |editor, Press { bin, item, with_shift }| {
            if inspects || with_shift {
                viewport.update(|viewport| viewport.inspect(bin, item, &editor.document()));
            } else {
                editor.edit(Edit::ToggleBin(bin));
            }
        }
    });
    let on_show = editor.callback({
        let (viewport, display) = (viewport.clone(), display.setter());
        move |editor, bin| {
            display.set(Some(Display::Picture));
            viewport.update(|viewport| viewport.go_to(bin, &editor.document()));
        }
    });
    let on_select = editor.callback({
        let (viewport, display) = (viewport.clone(), display.setter());
        move |editor, (selection, takes_focus)| {
            if takes_focus {
                display.set(Some(Display::Picture));
            }
            viewport.update(|viewport| viewport.select(selection, takes_focus, &editor.document()));
        }
    });
    let on_find = Callback::from({
        let (editor, on_select) = (editor.clone(), on_select.clone());
        move |text: String| {
            let found = viewport::find(&text, editor.document().timeline());
            found.map(|selection| on_select.emit((selection, true)))
        }
    });
    let on_page = editor.callback(move |editor, index| {
        viewport.update(|viewport| viewport.turn_page(index, &editor.document()));
    });

    let panel = match route.view {
        _ if !options.shows(Control::Panel) => None,
        View::Playground => options.is_embedded.then_some(View::Explain),
        view => Some(view),
    };
    let displays = vec![
        (Some(Display::Picture), "Picture".into()),
        (Some(Display::Table), "Table".into()),
        (None, "Overview".into()),
    ];
    let (shown, inspects) = (*display, *click_inspects);
    let menus = html! {
        <>
            <Select<Option<Display>> label="Show as" choices={displays} value={Some(shown)}
                on_change={display.setter()} />
            if options.shows(Control::Timeline) { { speed_menu(&speed) } }
        </>
    };
    let has_controls = has_controls(editor, options);
    let selected = if let Some(Selection::Item(item)) = selection { Some(item) } else { None };
    html! {
        <>
            <Intro editor={editor.clone()} is_embedded={options.is_embedded}>
                if !options.is_embedded { { introduction(lesson_link(editor)) } }
            </Intro>
            <Controls editor={editor.clone()} options={*options} {on_dialog} has_algorithm=true>
                { menus.clone() }
                <Checkbox label="Click to inspect" checked={inspects}
                    on_toggle={move |()| click_inspects.set(!inspects)} />
                if !options.is_embedded && !options.is_presenting {
                    <Button label="Present"
                        on_click={editor.callback(|editor, ()| editor.send(Command::SetPresenting(true)))} />
                }
            </Controls>
            <div class="workspace">
                <section class="stage" aria-label="Packing">
                    <div class="toolbar">
                        <StatusLine editor={editor.clone()} />
                        if options.is_embedded {
                            <p class="invitation">{ text("Click a bin to fail it.") }</p>
                        }
                        if !window.is_whole() || shown.is_none() {
                            <Pager window={shown.map(|_| window.clone())} {on_page} {on_find}
                                label="Go to" placeholder="B12, item 5, a name" />
                        }
                    </div>
                    if window.total == 0 {
                        <p class="empty">{ text("No bins yet. Each opens when an item needs it.") }</p>
                    } else if let Some(display) = shown {
                        <Stage scene={Rc::clone(&scene)} caption={viewport::caption(&document, &window)}
                            {display} {on_press} verb={inspects.then_some("Inspect")} {reveal} {selected}
                            highlights_related=true is_presenting={options.is_presenting}>
                            if !has_controls { { menus } }
                        </Stage>
                    } else {
                        <Overview key={format!("{} {}", editor.revision, editor.step)} editor={editor.clone()} on_show={&on_show} />
                        if !has_controls { <div class="key">{ menus }</div> }
                    }
                </section>
                if panel.is_some() || selection.is_some() {
                    <Panel editor={editor.clone()} view={panel} can_close={!options.is_embedded} {selection}
                        on_show={&on_show} on_select={on_select.reform(|selection| (selection, false))}>
                        if let Some(selection) = selection {
                            <Inspector editor={editor.clone()} {selection} on_show={&on_show} on_close={deselect} />
                        }
                    </Panel>
                }
            </div>
            <TimelineBar editor={editor.clone()} is_playing={*is_playing} speed={*speed} {on_show}
                has_buttons={options.shows(Control::Timeline)}>
                if !options.is_embedded && panel.is_none() {
                    <Button class="link" label="Why?" on_click={editor.on_navigate(View::Explain)} />
                }
            </TimelineBar>
        </>
    }
}

fn introduction(link: Html) -> Html {
    html! {
        <p>
            { text(
                "Each item runs in one bin (a server) and keeps smaller standby copies in others. \
                 Harmonic-Stretch places items as they arrive, aiming to use few bins yet keep \
                 every item running when some bins fail. "
            ) }
            <strong>{ text("Click a bin to fail it, and watch a standby take over.") }</strong>
            { " " }{ link }
        </p>
    }
}
