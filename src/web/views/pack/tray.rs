//! Every item's replicas, to pick up or drag.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::manual::Replica;
use crate::explain::item_label;
use crate::figure::hue;
use crate::model::{ItemId, ManualPacking};
use crate::web::editor::EditorHandle;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub packing: Rc<ManualPacking>,
    pub held: Option<Replica>,
    pub on_hold: Callback<Option<Replica>>,
}

#[component]
pub fn Tray(Props { editor, packing, held, on_hold }: &Props) -> Html {
    let document = editor.document();
    let chip = |replica @ Replica { item, slot }| {
        let (bin, is_held) = (replica.bin(packing), *held == Some(replica));
        let role = if slot == 0 { "primary" } else { "standby" };
        let name = if slot == 0 { role.into() } else { format!("{role} {slot}") };
        let place = bin.map_or("not placed".into(), |bin| format!("in {bin}"));
        let ondragstart = on_hold.reform(move |event: DragEvent| {
            // Firefox starts no drag without data.
            _ = event.data_transfer().map(|data| data.set_data("application/x-replica", "1"));
            Some(replica)
        });
        html! {
            <button type="button" class={classes!("chip", role, hue(item))} draggable="true" {ondragstart}
                aria-label={format!("Item {item}, {name}, {place}")} aria-pressed={is_held.to_string()}
                onclick={on_hold.reform(move |_| (!is_held).then_some(replica))}>
                { bin.map_or(role.into(), |bin| bin.to_string()) }
            </button>
        }
    };
    let row = |(index, size)| {
        let item = ItemId::from_index(index);
        html! {
            <li class="figure">
                <span>
                    <strong>{ format!("Item {}", item_label(document.timeline(), item)) }</strong>
                    { format!(" {size}") }
                </span>
                { for (0..=document.scenario().params.f()).map(|slot| chip(Replica { item, slot })) }
            </li>
        }
    };
    html! {
        <ul class="tray" aria-label="Replicas">{ for document.scenario().sizes().enumerate().map(row) }</ul>
    }
}
