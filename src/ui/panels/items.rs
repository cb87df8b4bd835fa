//! The list of items, and the facts of whatever is selected.

use yew::prelude::*;

use crate::error::thousands;
use crate::explain::{Fact, bin_facts, item_facts, item_label};
use crate::model::ItemId;
use crate::playground::{Action, Edit, Lock, Selection};
use crate::ui::Ui;
use crate::ui::widgets::{block, cells, heading, paragraph, table};

const PAGE: usize = 50;

pub fn view(ui: &Ui) -> Vec<Html> {
    let (timeline, state) = (&ui.state.timeline, ui.state.timeline.state());
    let (packing, classes) = (&state.packing, timeline.classes());
    let count = packing.item_count();
    if count == 0 {
        return vec![paragraph("", "No item has arrived yet.")];
    }
    let first = ui.state.viewport.first_listed.min((count - 1) / PAGE * PAGE);
    let end = count.min(first + PAGE);
    let row = |item: ItemId| {
        let (size, selection) = (packing.size(item), Some(Selection::Item(item)));
        let label = item_label(timeline, item);
        let serving = state.serving(packing.share_of(item));
        let select = Some(Action::Select(selection));
        let mut row = vec![ui.labelled_button(
            "link",
            label.as_str().into(),
            Some(format!("Item {label}")),
            select,
        )];
        row.extend(cells([packing.scale().exact(size).to_string(), classes.of(size).to_string()]));
        row.extend([
            serving.map_or("none".into(), |bin| ui.prose(&bin.to_string())),
            remove(ui, item),
        ]);
        (if selection == ui.state.selection() { "current" } else { "" }, row)
    };
    let caption =
        format!("Items {} to {} of {}", thousands(first + 1), thousands(end), thousands(count));
    let rows = (first..end).map(ItemId::from_index).map(row).collect();
    let mut parts = vec![table(&caption, &["Item", "Size", "Class", "Runs in", "Remove"], rows)];
    if count > PAGE {
        let earlier = ui.button("", "Earlier items", first.checked_sub(PAGE).map(Action::ListFrom));
        let later = ui.button("", "Later items", (end < count).then_some(Action::ListFrom(end)));
        parts.insert(0, block("row", vec![earlier, later]));
    }
    parts
}

fn remove(ui: &Ui, item: ItemId) -> Html {
    let action =
        (!ui.state.options.locks.contains(Lock::Items)).then_some(Edit::Remove(item).into());
    ui.icon_button(&format!("Remove item {item}"), "M3 4h10M6 4V2h4v2M4.5 4l.5 10h6l.5-10", action)
}

pub fn inspector(ui: &Ui) -> Html {
    let timeline = &ui.state.timeline;
    let card = ui.state.selection().map(|selection| {
        let (title, facts, actions) = match selection {
            Selection::Bin(bin) => {
                let verb = if timeline.state().outage.contains(bin) { "Recover" } else { "Fail" };
                let toggle =
                    ui.button("", &format!("{verb} {bin}"), Some(Edit::Toggle(bin).into()));
                (format!("Bin {}", bin.number()), bin_facts(timeline, bin), vec![toggle])
            }
            Selection::Item(item) => {
                let arrival = ui.button(
                    "",
                    "Go to its arrival",
                    Some(Action::Seek(timeline.arrival(item) + 1)),
                );
                (
                    format!("Item {}", item_label(timeline, item)),
                    item_facts(timeline, item),
                    vec![arrival, remove(ui, item)],
                )
            }
        };
        let fact =
            |(name, value): Fact| html! { <><dt>{ name }</dt><dd>{ ui.prose(&value) }</dd></> };
        let top =
            block("top", vec![heading(&title), ui.close_button("Deselect", Action::Select(None))]);
        block(
            "inspector",
            vec![
                top,
                html! { <dl>{ for facts.into_iter().map(fact) }</dl> },
                block("row", actions),
            ],
        )
    });
    html! { <div class="pinnable" aria-live="polite">{ card.unwrap_or_default() }</div> }
}
