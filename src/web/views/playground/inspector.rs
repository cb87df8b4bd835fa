//! The exact facts of the selected bin or item.

use yew::prelude::*;

use crate::app::command::Command;
use crate::app::editor::{Edit, Lock};
use crate::app::viewport::Selection;
use crate::explain::{Fact, bin_facts, item_facts, item_label};
use crate::model::BinId;
use crate::web::editor::EditorHandle;
use crate::web::widgets::{Button, Icon, prose, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub selection: Selection,
    pub on_show: Callback<BinId>,
    pub on_close: Callback<()>,
}

#[component]
pub fn Inspector(Props { editor, selection, on_show, on_close }: &Props) -> Html {
    let document = editor.document();
    let timeline = document.timeline();
    let (title, facts, actions) = match *selection {
        Selection::Bin(bin) => {
            let verb = if timeline.state().outage.contains(bin) { "Recover" } else { "Fail" };
            let toggle = html! {
                <Button label={format!("{verb} {bin}")} on_click={editor.on_edit(Edit::ToggleBin(bin))} />
            };
            (format!("Bin {}", bin.number()), bin_facts(timeline, bin), toggle)
        }
        Selection::Item(item) => {
            let step = timeline.arrival(item) + 1;
            let actions = html! {
                <>
                    <Button label="Go to its arrival"
                        on_click={editor.callback(move |editor, ()| editor.send(Command::Seek(step)))} />
                    <Button label="Remove it" disabled={editor.is_locked(Lock::Items)}
                        on_click={editor.on_edit(Edit::RemoveItem(item))} />
                </>
            };
            (format!("Item {}", item_label(timeline, item)), item_facts(timeline, item), actions)
        }
    };
    let bins = timeline.state().packing.bins_opened();
    let fact = |(name, value): Fact| {
        html! { <><dt>{ text(name) }</dt><dd>{ prose(&value, bins, on_show) }</dd></> }
    };
    html! {
        <div class="inspector">
            <header>
                <h2>{ text(title) }</h2>
                <Button label="Deselect" icon={Icon::CLOSE} on_click={on_close} />
            </header>
            <dl>{ for facts.into_iter().map(fact) }</dl>
            <div class="row">{ actions }</div>
        </div>
    }
}
