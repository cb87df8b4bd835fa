//! Reading the pointer and keyboard events of a picture.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::figure::Direction;
use crate::model::{BinId, ItemId};

/// What an event happened on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Target {
    /// The bin, or the first bin of a marker.
    pub cell: Option<BinId>,
    pub item: Option<ItemId>,
}

impl Target {
    pub fn of(event: &Event) -> Self {
        let cell = number_around(event, "data-bin").or_else(|| number_around(event, "data-fold"));
        let item = number_around(event, "data-item");
        Self { cell: cell.and_then(BinId::new), item: item.and_then(ItemId::new) }
    }
}

/// The number in `attribute` on the event's target or on its nearest ancestor that has one.
fn number_around(event: &Event, attribute: &str) -> Option<u32> {
    let holder = event.target()?.dyn_into::<Element>().ok()?.closest(&format!("[{attribute}]"));
    holder.ok()??.get_attribute(attribute)?.parse().ok()
}

pub enum KeyCommand {
    Press,
    Move(Direction),
}

/// `None` for a key that is left to the browser and to the page's shortcuts.
pub fn key_command(event: &KeyboardEvent) -> Option<KeyCommand> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    Some(match &*event.key() {
        "Enter" => KeyCommand::Press,
        _ if event.shift_key() => return None,
        " " => KeyCommand::Press,
        "ArrowLeft" => KeyCommand::Move(Direction::Previous),
        "ArrowRight" => KeyCommand::Move(Direction::Next),
        "ArrowUp" => KeyCommand::Move(Direction::Up),
        "ArrowDown" => KeyCommand::Move(Direction::Down),
        "Home" => KeyCommand::Move(Direction::First),
        "End" => KeyCommand::Move(Direction::Last),
        _ => return None,
    })
}

pub fn is_keyboard_focus(event: &FocusEvent) -> bool {
    event
        .target_dyn_into::<Element>()
        .is_some_and(|node| node.matches(":focus-visible") == Ok(true))
}

pub fn is_file_drag(event: &Event) -> bool {
    let data = event.unchecked_ref::<DragEvent>().data_transfer();
    data.is_some_and(|data| data.types().includes(&"Files".into(), 0))
}
