//! The problem in brief, its terms, the keys, and the credit.

use yew::prelude::*;

use crate::web::widgets::{Row, table, text};

const PROBLEM: &str = "Items arrive one at a time, and never move once placed. An item of size \
    x has a primary of size x and f standbys of size x/η, all in different bins. When a bin fails, \
    a standby of each item that ran there grows to full size. With up to f bins down, every item \
    must run and no bin may overflow. The goal is to use as few bins as possible.";

const TERMS: [[&str; 2]; 10] = [
    ["Replica", "One copy of an item: its primary or one of its standbys"],
    ["Promotion", "A standby takes over from a failed bin, and grows to full size"],
    ["Reserve", "The room that a bin keeps free for one promotion"],
    ["Team", "f bins that hold the same standbys"],
    ["Class (i, j)", "The items of which a bin holds i primaries, or j standbys and a reserve"],
    ["Group", "The bins that open together for one class: j bins of primaries, and i teams"],
    ["Filling", "The group that takes the next item of its class; the paper calls it active"],
    ["Paused", "An unfinished group with a bin down; the paper calls it unavailable"],
    ["Super-replica", "A bundle of small items that are placed and promoted together"],
    ["Share", "All that one bin of primaries has on one team; it is promoted as a whole"],
];

const KEYS: [[&str; 2]; 9] = [
    ["← →, PageUp, PageDown", "Step back and forward"],
    ["Home, End", "Go to the first or the last step"],
    ["Shift+Space", "Play or pause"],
    ["Ctrl+Z, Ctrl+Shift+Z", "Undo and redo (⌘ on a Mac)"],
    ["Arrows, on a bin", "Move between bins"],
    ["Shift+← →, on a bin", "Step back and forward"],
    ["Enter or Space, on a bin", "Fail or recover it"],
    ["Shift+Enter or Shift+click", "Inspect a bin or an item"],
    ["Esc", "Close a dialog or a notice, or clear the selection"],
];

#[component]
pub fn Help() -> Html {
    html! {
        <>
            <p>{ text(PROBLEM) }</p>
            <p>
                { text("Harmonic-Stretch and its ratio of 1.75 are from Kamali and Nikbakht, ") }
                <a href="https://arxiv.org/abs/2107.02922" target="_blank" rel="noopener">
                    { "On the Fault-Tolerant Online Bin Packing Problem" }
                </a>
                { text(". What is marked “ours” is this project's own, and is not peer reviewed.") }
            </p>
            { table("Terms", &["Term", "Meaning"], TERMS.map(|row| Row::of(row.map(text)))) }
            { table("Keyboard", &["Keys", "Effect"], KEYS.map(|row| Row::of(row.map(text)))) }
        </>
    }
}
