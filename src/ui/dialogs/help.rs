//! The problem in brief, the keys, and the credit.

use yew::prelude::*;

use crate::ui::keys::SHORTCUTS;
use crate::ui::widgets::{cells, paragraph, table};

pub fn view() -> Vec<Html> {
    let problem = "Items (tenants) arrive one at a time and go into bins (servers) for good. An item \
                   of size x has a primary replica of size x and f standbys of size x/η, all in \
                   different bins. When a bin fails, a standby of each item that it served grows to \
                   full size. With up to f bins down, every item must be served and no bin \
                   overloaded, using as few bins as possible.";
    let rows = SHORTCUTS.map(|(keys, effect)| ("", cells([keys.into(), effect.into()])));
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
        table("Keyboard", &["Keys", "Effect"], rows.into()),
    ]
}
