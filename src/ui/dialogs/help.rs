//! The problem in brief, its words, the keys, and the credit.

use yew::prelude::*;

use crate::ui::keys::SHORTCUTS;
use crate::ui::widgets::{cells, paragraph, table};

const GLOSSARY: [(&str, &str); 10] = [
    ("Class (i, j)", "The items of which a bin holds i primaries, or j standbys and a reserve"),
    ("Team", "f standby bins that mirror each other"),
    ("Share", "All that one primary bin has on one team; it is promoted as one"),
    ("Group", "The bins that open together for one class: j primary bins and i teams"),
    ("Active", "The group that takes its class's next item"),
    ("Unavailable", "An incomplete group with a bin down; it takes nothing until that recovers"),
    ("Reserve", "Room that a standby bin keeps so that its largest share can grow to full size"),
    ("Marked", "A bin whose reserve is in use by a promotion"),
    ("Super-replica", "Small items that are placed and promoted together"),
    ("Committed", "A small-item primary bin that is tied to one incomplete group for now"),
];

pub fn view() -> Vec<Html> {
    let problem = "Items (tenants) arrive one at a time and go into bins (servers) for good. An item \
                   of size x has a primary replica of size x and f standbys of size x/η, all in \
                   different bins. When a bin fails, a standby of each item that it served grows to \
                   full size. With up to f bins down, every item must be served and no bin \
                   overloaded, using as few bins as possible.";
    let rows = SHORTCUTS.map(|(keys, effect)| ("", cells([keys.into(), effect.into()])));
    let terms = GLOSSARY.map(|(word, meaning)| ("", cells([word.into(), meaning.into()])));
    vec![
        paragraph("", problem),
        html! {
            <p>
                { "Harmonic-Stretch and its ratio of 1.75 are from Kamali and Nikbakht, " }
                <a href="https://arxiv.org/abs/2107.02922" target="_blank" rel="noopener">
                    { "On the Fault-Tolerant Online Bin Packing Problem" }
                </a>
                { ". What is marked “ours” is this project's own." }
            </p>
        },
        table("Words", &["Word", "Meaning"], terms.into()),
        table("Keyboard", &["Keys", "Effect"], rows.into()),
    ]
}
