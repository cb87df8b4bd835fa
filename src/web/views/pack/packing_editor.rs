//! The bins of the reader's packing, with the tray beside them and the verdict below.

use std::rc::Rc;

use yew::prelude::*;

use super::tray::Tray;
use super::verdict::VerdictLine;
use crate::app::command::Command;
use crate::app::editor::Edit;
use crate::app::manual::{self, Replica};
use crate::app::notice::Notice;
use crate::error::{Error, thousands};
use crate::figure::{Reveal, Window};
use crate::model::{BinId, ManualPacking};
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_escape;
use crate::web::pager::Pager;
use crate::web::picture::Press;
use crate::web::stage::{Display, Stage, display_menu};
use crate::web::widgets::{Button, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    /// Otherwise its bins can only be failed.
    pub is_editable: bool,
    pub children: Html,
}

#[component]
pub fn PackingEditor(Props { editor, is_editable, children }: &Props) -> Html {
    let (document, revision) = (editor.document(), editor.revision);
    let (timeline, params) = (document.timeline(), document.scenario().params);
    let packing = use_memo(revision, |_| document.scenario().packing.clone().unwrap_or_default());
    let total = *use_memo(revision, |_| manual::bins_drawn(timeline, &packing, *is_editable));
    let unplaced = if *is_editable { manual::unplaced(timeline, &packing) } else { Vec::new() };

    let (display, reveal) = (use_state(Display::default), use_state(Reveal::default));
    // A bin on the page that is shown.
    let anchor = use_state(|| None::<BinId>);
    let first_bin = || packing.failed.bins().first().copied().or(packing.items.first()?.primary);
    let window = Window::page(total, anchor.or_else(first_bin).map_or(0, BinId::index));
    let shown = use_memo((revision, window.clone()), |(_, window)| {
        let (scene, lost) = manual::page(timeline, &packing, window);
        (Rc::new(scene), lost)
    });
    let on_show = Callback::from({
        let (anchor, reveal) = (anchor.setter(), reveal.clone());
        move |(bin, takes_focus)| {
            anchor.set(Some(bin));
            reveal.set(Reveal { bins: vec![bin], takes_focus, serial: reveal.serial + 1 });
        }
    });

    let on_page = on_show
        .reform(move |index| (BinId::from_index(Window::page(total, index).bins.start), false));
    let on_find = Callback::from({
        let on_show = on_show.clone();
        move |text: String| {
            let bin = text.trim_start_matches(['B', 'b']).parse().ok().and_then(BinId::new);
            let error = || Error::invalid(format!("give a number from 1 to {}", thousands(total)));
            bin.filter(|bin| bin.index() < total)
                .map(|bin| on_show.emit((bin, true)))
                .ok_or_else(error)
        }
    });

    // The held replica is the one that the next click places. A choice lasts until the next edit.
    let choice = use_state(|| None::<(u64, Option<Replica>)>);
    let held = match *choice {
        Some((chosen_at, replica)) if chosen_at == revision => replica,
        _ => unplaced.first().copied(),
    };
    let on_hold = Callback::from(move |replica| choice.set(Some((revision, replica))));
    use_escape(held.map(|_| on_hold.reform(|()| None)));
    let press = editor.callback({
        let packing = packing.clone();
        move |editor, bin: Option<BinId>| {
            anchor.set(bin);
            let changed = match (held, bin) {
                (Some(replica), _) => replica.placed(bin, &packing),
                (None, Some(bin)) => manual::toggled(bin, &packing),
                (None, None) => return,
            };
            match changed {
                Ok(packing) => editor.edit(Edit::SetManualPacking(packing)),
                Err(error) => editor.send(Command::Notify(Notice::error(format!("{error}.")))),
            }
        }
    });

    let prompt = match held {
        Some(replica) => format!("Click a bin for {}.", replica.description(timeline)),
        None if *is_editable => "Click a bin to fail it, or choose a copy to move it.".into(),
        None => "Click a bin to fail it.".into(),
    };
    let caption = format!("A packing at η = {}, f = {}: {window}", params.eta(), params.f());
    html! {
        <>
            <div class="workspace">
                <section class="stage" aria-label="Packing">
                    <div class="toolbar">
                        <p class="invitation" role="status">{ text(prompt) }</p>
                        if !window.is_whole() {
                            <Pager {window} {on_page} {on_find} label="Go to bin" placeholder="B12" />
                        }
                    </div>
                    <Stage scene={&shown.0} {caption} display={*display} verb={held.map(|_| "Place in")}
                        reveal={(*reveal).clone()} on_press={press.reform(|press: Press| Some(press.bin))}>
                        { display_menu(&display) }
                    </Stage>
                </section>
                if *is_editable {
                    <aside class="panel" aria-label="Your packing">
                        <div class="scroller">
                            <Tray editor={editor.clone()} packing={&packing} {held} {on_hold} />
                            <div class="row">
                                if held.is_some_and(|replica| replica.bin(&packing).is_some()) {
                                    <Button label="Take it out" on_click={press.reform(|()| None)} />
                                }
                                <Button label="Empty the bins" disabled={packing.bins().is_empty()}
                                    on_click={editor.on_edit(Edit::SetManualPacking(ManualPacking::default()))} />
                            </div>
                            { children.clone() }
                        </div>
                    </aside>
                }
            </div>
            if !*is_editable { <div class="row below-stage">{ children.clone() }</div> }
            <div class="footer" role="status">
                <VerdictLine editor={editor.clone()} {packing} unplaced={unplaced.len()}
                    lost={shown.1.clone()} hides_fatal_set={*is_editable} {on_show} />
            </div>
        </>
    }
}
