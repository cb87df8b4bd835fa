//! Keyboard shortcuts. None is a bare letter, which speech input and screen readers need.

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};
use yew::Callback;

use crate::playground::{Action, Edit};
use crate::timeline::Origin;

pub const SHORTCUTS: [(&str, &str); 9] = [
    ("← →", "Step back and forward"),
    ("Home, End", "The first and the last step"),
    ("Shift+Space", "Play or pause"),
    ("Ctrl+Z, Ctrl+Shift+Z", "Undo and redo (⌘ on a Mac)"),
    ("Arrows, on a bin", "Move between bins"),
    ("Shift+← →, on a bin", "Step back and forward"),
    ("Enter or Space, on a bin", "Fail or recover it"),
    ("Shift+Enter or Shift+click", "Inspect a bin"),
    ("Esc", "Close a dialog or a notice, or put down what is held or selected"),
];

pub fn handle(event: &KeyboardEvent, send: &Callback<Action>) {
    let target = event.target().map(JsCast::unchecked_into::<Element>);
    let is_in =
        |selector| target.as_ref().is_some_and(|at| matches!(at.closest(selector), Ok(Some(_))));
    let has_keys_of_its_own = is_in("input:not([type=range]), textarea, select, dialog");
    if event.default_prevented() || event.alt_key() || has_keys_of_its_own {
        return;
    }
    let scrolls = is_in("input, .scroller[tabindex]:focus");
    let action = match (event.ctrl_key() || event.meta_key(), event.shift_key(), &*event.key()) {
        (true, false, "z" | "Z") => Edit::Retrace(Origin::Undo).into(),
        (true, true, "z" | "Z") | (true, false, "y") => Edit::Retrace(Origin::Redo).into(),
        (false, true, " ") => Action::TogglePlay,
        (false, _, "Escape") => Action::LetGo,
        _ if scrolls => return,
        (false, _, "ArrowLeft") => Action::StepBy(-1),
        (false, _, "ArrowRight") => Action::StepBy(1),
        (false, false, "Home") => Action::StepBy(isize::MIN),
        (false, false, "End") => Action::StepBy(isize::MAX),
        _ => return,
    };
    event.prevent_default();
    send.emit(action);
}
