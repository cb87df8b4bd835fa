//! A scene on the page, drawn to fit its space, with its pointer and keyboard handling.

mod input;
mod layers;
mod legend;
mod print;
mod scroll;
mod shape;

use std::collections::BTreeSet;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

pub use crate::figure::Reveal;
pub use input::is_file_drag;
pub use legend::Legend;

pub use shape::{Shape, shape};

use super::size::use_size;
use crate::figure::{Drawing, FOLD_REASON, Scene, Slot, Space, Unfolded, has_folds};
use crate::model::{BinId, ItemId};
use input::{KeyCommand, Target, is_keyboard_focus, key_command};
use layers::Layers;
use print::{Printout, use_printing};

/// A click, Enter or Space on a bin, or a replica dropped on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Press {
    pub bin: BinId,
    /// The replica under the pointer.
    pub item: Option<ItemId>,
    pub with_shift: bool,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Rc<Scene>,
    pub on_press: Callback<Press>,
    #[prop_or_default]
    pub reveal: Reveal,
    /// An item whose replicas stay highlighted.
    #[prop_or_default]
    pub selected: Option<ItemId>,
    /// Pointing at a bin fades those that share no item with it.
    #[prop_or_default]
    pub highlights_related: bool,
    /// Fills the parent, which must be a `.scroller` of definite height.
    #[prop_or_default]
    pub fills_height: bool,
    /// Enlarges everything, text included, beyond what fitting the space would.
    #[prop_or(1.0)]
    pub zoom: f64,
}

#[component]
pub fn Picture(props: &Props) -> Html {
    let canvas = use_node_ref();
    let (width, height) = use_size(&canvas);
    let is_printing = use_printing();
    let pointed_at = use_state_eq(Target::default);
    let focused = use_state_eq(|| None::<BinId>);
    let opened = use_state_eq(BTreeSet::<BinId>::new);

    let zoom = props.zoom;
    let space = Space { width: width / zoom, height: props.fills_height.then_some(height / zoom) };
    let unfolded = Unfolded::Only(opened.iter().chain(&props.reveal.bins).copied().collect());
    let drawing =
        use_memo((props.scene.clone(), space, unfolded, zoom), |(scene, space, unfolded, _)| {
            let mut drawing = Drawing::new(scene, *space, unfolded);
            drawing.zoom *= zoom;
            drawing
        });
    let has_folds = *use_memo(props.scene.clone(), |scene| has_folds(scene));
    use_effect_with((props.reveal.clone(), width > 0.0, canvas.clone()), |(reveal, _, canvas)| {
        if let Some(canvas) = canvas.cast::<Element>() {
            scroll::reveal(&canvas, &reveal.bins, reveal.takes_focus);
        }
    });

    let press = {
        let (drawing, opened, pointed_at) = (drawing.clone(), opened.clone(), pointed_at.setter());
        let on_press = props.on_press.clone();
        Callback::from(move |(target, with_shift): (Target, bool)| {
            let Some(cell) = target.cell.and_then(|bin| drawing.cell(bin)) else { return };
            let open = |bins: &[BinId]| opened.set(opened.iter().chain(bins).copied().collect());
            pointed_at.set(Target::default());
            match &cell.slot {
                Slot::Fold(bins) => open(bins),
                Slot::Bin(bin) => {
                    // An empty bin must not fold away under the pointer when it recovers.
                    if bin.is_empty() && has_folds {
                        open(&[bin.id]);
                    }
                    on_press.emit(Press { bin: bin.id, item: target.item, with_shift });
                }
            }
        })
    };
    let onclick = press.reform(|event: MouseEvent| (Target::of(&event), event.shift_key()));
    let ondragover = |event: DragEvent| {
        if !is_file_drag(&event) {
            event.prevent_default();
        }
    };
    let ondrop = {
        let press = press.clone();
        move |event: DragEvent| {
            if !is_file_drag(&event) {
                event.prevent_default();
                press.emit((Target::of(&event), false));
            }
        }
    };
    let onkeydown = {
        let (drawing, canvas) = (drawing.clone(), canvas.clone());
        move |event: KeyboardEvent| {
            let target = Target::of(&event);
            let Some((bin, command)) = target.cell.zip(key_command(&event)) else { return };
            event.prevent_default();
            match command {
                KeyCommand::Press => press.emit((target, event.shift_key())),
                KeyCommand::Move(direction) => {
                    if let Some((canvas, next)) =
                        canvas.cast().zip(drawing.neighbour(bin, direction))
                    {
                        scroll::reveal(&canvas, &[next], true);
                    }
                }
            }
        }
    };
    let point_at = pointed_at.setter().to_callback();
    let onpointerover = point_at.reform(|event: PointerEvent| {
        if event.pointer_type() == "mouse" { Target::of(&event) } else { Target::default() }
    });
    let onfocusin = {
        let focused = focused.setter();
        point_at.reform(move |event: FocusEvent| {
            focused.set(Target::of(&event).cell);
            if is_keyboard_focus(&event) { Target::of(&event) } else { Target::default() }
        })
    };
    let fold_again = {
        let opened = opened.setter();
        move |_| opened.set(BTreeSet::new())
    };

    let lit_bin = pointed_at.cell.filter(|_| props.highlights_related && pointed_at.item.is_none());
    let spotlight = drawing.spotlight(lit_bin, pointed_at.item.or(props.selected));
    let tab_stop = focused.and_then(|bin| drawing.cell(bin)).map(|cell| cell.id());
    let tab_stop = tab_stop.or_else(|| drawing.cells.first().map(|cell| cell.id()));
    html! {
        <div class={classes!("picture", props.fills_height.then_some("fills"))}>
            if has_folds {
                <p class="fold-reason">
                    <span translate="yes">{ FOLD_REASON }</span>
                    <button type="button" class="link" translate="yes" onclick={fold_again}
                        disabled={opened.is_empty()}>{ "Fold them" }</button>
                </p>
            }
            <div class="canvas" ref={canvas} role="group" aria-label="The bins"
                {onclick} {onkeydown} {ondragover} {ondrop} {onpointerover} {onfocusin}
                onpointerout={point_at.reform(|_| Target::default())}
                onfocusout={point_at.reform(|_| Target::default())}>
                if width > 0.0 {
                    <div class="sheet"><Layers {drawing} {tab_stop} />{ shape(&spotlight) }</div>
                }
            </div>
            if is_printing { <Printout scene={&props.scene} /> }
        </div>
    }
}
