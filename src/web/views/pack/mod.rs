//! Pack it yourself: the reader places every replica, and the page tries every failure.

mod best;
mod tray;
mod verdict;

use std::rc::Rc;

use yew::prelude::*;

use self::best::BestPacking;
use self::tray::Tray;
use self::verdict::Judgement;
use super::ViewProps;
use crate::app::command::Command;
use crate::app::editor::{Edit, Lock};
use crate::app::manual::{self, Replica};
use crate::app::notice::Notice;
use crate::error::counted;
use crate::limits::MAX_OWN_ITEMS;
use crate::model::{BinId, ManualPacking};
use crate::web::controls::Controls;
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_keys;
use crate::web::intro::Intro;
use crate::web::picture::Press;
use crate::web::stage::{Display, Stage, display_menu};
use crate::web::widgets::{Button, text};

#[component]
pub fn Pack(ViewProps { editor, options, on_dialog, .. }: &ViewProps) -> Html {
    let document = editor.document();
    let count = document.timeline().item_count();
    let start_small = html! {
        if !options.is_embedded && !editor.is_locked(Lock::Items) {
            <Button class="link" label="Start again with three items"
                on_click={editor.on_edit(manual::starter_items(document.scenario()))} />
        }
    };
    let obstacle = match count {
        0 => Some("Add some items, and then place their copies by hand. ".into()),
        1..=MAX_OWN_ITEMS => None,
        _ => Some(format!(
            "There are {}, and at most {MAX_OWN_ITEMS} can be packed by hand. ",
            counted(count, "item")
        )),
    };
    html! {
        <>
            <Intro editor={editor.clone()} is_embedded={options.is_embedded} shows_manual_packing=true>
                if !options.is_embedded {
                    <p>{ text(
                        "Put each item's primary and its standbys into different bins, using as few \
                         bins as you can. The page then tries every way in which f bins can fail."
                    ) }</p>
                }
            </Intro>
            <Controls editor={editor.clone()} options={*options} {on_dialog} />
            if let Some(obstacle) = obstacle {
                <div class="workspace"><p class="stage empty">{ text(obstacle) }{ start_small }</p></div>
            } else {
                <Bench editor={editor.clone()}>if count > 3 { { start_small } }</Bench>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct BenchProps {
    editor: EditorHandle,
    children: Html,
}

#[component]
fn Bench(BenchProps { editor, children }: &BenchProps) -> Html {
    let (document, revision) = (editor.document(), editor.revision);
    let (timeline, params) = (document.timeline(), document.scenario().params);
    let packing = use_memo(revision, |_| document.scenario().packing.clone().unwrap_or_default());
    let shown = use_memo(revision, |_| {
        let (scene, lost) = manual::scene(timeline, &packing, true);
        (Rc::new(scene), lost)
    });
    let unplaced = manual::unplaced(timeline, &packing);
    let display = use_state(Display::default);

    // The held replica is the one that the next click places. A choice lasts until the next edit.
    let choice = use_state(|| None::<(u64, Option<Replica>)>);
    let held = match *choice {
        Some((chosen_at, replica)) if chosen_at == revision => replica,
        _ => unplaced.first().copied(),
    };
    let on_hold = Callback::from(move |replica| choice.set(Some((revision, replica))));
    use_keys({
        let on_hold = on_hold.clone();
        move |key| (held.is_some() && key.key() == "Escape").then(|| on_hold.emit(None)).is_some()
    });
    let place = editor.callback({
        let packing = packing.clone();
        move |editor, bin: Option<BinId>| match held.map(|replica| replica.placed(bin, &packing)) {
            Some(Ok(packing)) => editor.edit(Edit::SetManualPacking(packing)),
            Some(Err(error)) => editor.send(Command::Notify(Notice::error(format!("{error}.")))),
            None => {
                let mut packing = ManualPacking::clone(&packing);
                bin.into_iter().for_each(|bin| packing.failed.toggle(bin));
                editor.edit(Edit::SetManualPacking(packing));
            }
        }
    });

    let prompt = match held {
        Some(Replica { item, slot: 0 }) => format!("Click a bin for the primary of item {item}."),
        Some(Replica { item, slot }) => format!("Click a bin for standby {slot} of item {item}."),
        None => "Click a bin to fail it, or choose a copy to move it.".into(),
    };
    let caption = format!("A packing made by hand, η = {}, f = {}", params.eta(), params.f());
    html! {
        <>
            <div class="workspace">
                <section class="stage" aria-label="Packing">
                    <div class="toolbar"><p class="invitation" role="status">{ text(prompt) }</p></div>
                    <Stage scene={&shown.0} {caption} display={*display} verb={held.map(|_| "Place in")}
                        on_press={place.reform(|press: Press| Some(press.bin))}>
                        { display_menu(&display) }
                    </Stage>
                </section>
                <aside class="panel" aria-label="Your packing">
                    <div class="scroller">
                        <Tray editor={editor.clone()} packing={&packing} {held} {on_hold} />
                        <div class="row">
                            if held.is_some_and(|replica| replica.bin(&packing).is_some()) {
                                <Button label="Take it out" on_click={place.reform(|()| None)} />
                            }
                            <Button label="Empty the bins" disabled={packing.bins().is_empty()}
                                on_click={editor.on_edit(Edit::SetManualPacking(ManualPacking::default()))} />
                        </div>
                        <BestPacking editor={editor.clone()} />
                        <p>{ children.clone() }</p>
                    </div>
                </aside>
            </div>
            <div class="footer" role="status">
                <Judgement editor={editor.clone()} {packing} unplaced={unplaced.len()} lost={shown.1.clone()} />
            </div>
        </>
    }
}
