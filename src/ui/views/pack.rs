//! Pack it yourself: the replicas to place, the verdict, and the score against the optimum.

use yew::prelude::*;

use crate::analysis::{Optimum, Verdict};
use crate::error::{counted, list_of};
use crate::explain::item_label;
use crate::figure::hue;
use crate::limits::{MAX_OWN_BINS, MAX_OWN_ITEMS};
use crate::model::{ItemId, ManualPacking, Size};
use crate::playground::{Action, Edit, Replica};
use crate::ui::Ui;
use crate::ui::widgets::{block, heading, paragraph};

pub fn panel(ui: &Ui) -> Html {
    let content = match ui.state.own_sizes().filter(|sizes| !sizes.is_empty()) {
        Some(sizes) => packing(ui, &sizes),
        None => {
            let text = match ui.state.timeline.item_count() {
                0 => "Add some items, and then place their replicas by hand.".into(),
                count => format!(
                    "There are {}, and at most {MAX_OWN_ITEMS} can be packed by hand.",
                    counted(count, "item")
                ),
            };
            vec![paragraph("", &text), four_items(ui)]
        }
    };
    html! { <aside class="panel" aria-label="Your packing"><div class="scroller">{ for content }</div></aside> }
}

fn four_items(ui: &Ui) -> Html {
    let is_offered = !ui.state.options.is_embedded;
    html! { if is_offered { { ui.button("link", "Start small, with the paper's four items", Some(Edit::StartSmall.into())) } } }
}

/// The verdict so far, and what a click on a bin will do.
pub fn progress(ui: &Ui) -> Html {
    if !(1..=MAX_OWN_ITEMS).contains(&ui.state.timeline.item_count()) {
        return Html::default();
    }
    let prompt = match ui.state.own.held {
        Some(Replica { item, slot: 0 }) => {
            format!("Click a bin for the primary of item {item}, or drag it there.")
        }
        Some(Replica { item, slot }) => {
            format!("Click a bin for standby {slot} of item {item}, or drag it there.")
        }
        None => "Click a bin to fail it, or choose a replica to move it.".into(),
    };
    let verdict = verdict(ui, &ui.state.own_packing());
    html! { <div class="pinnable" role="status">{ verdict }{ paragraph("prompt", &prompt) }</div> }
}

fn packing(ui: &Ui, sizes: &[Size]) -> Vec<Html> {
    let (state, own) = (ui.state, ui.state.own_packing());
    let placed = state.own.held.filter(|held| held.bin(&own).is_some());
    let buttons = vec![
        ui.button("", "Take it out", placed.map(|held| Edit::Place(held, None).into())),
        ui.button("", "Empty the bins", (!own.bins().is_empty()).then_some(Edit::ClearOwn.into())),
    ];
    let tray = sizes
        .iter()
        .enumerate()
        .map(|(index, &size)| replicas(ui, ItemId::from_index(index), size, &own));
    vec![
        if sizes.len() > 6 && own.items.is_empty() { four_items(ui) } else { Html::default() },
        progress(ui),
        html! { <ul class="tray" aria-label="Replicas">{ for tray }</ul> },
        block("row", buttons),
        heading("How few bins will do?"),
        best(ui),
    ]
}

fn replicas(ui: &Ui, item: ItemId, size: Size, own: &ManualPacking) -> Html {
    let scale = ui.state.timeline.state().packing.scale();
    let chip = |slot| {
        let replica = Replica { item, slot };
        let (bin, is_held) = (replica.bin(own), ui.state.own.held == Some(replica));
        let role = if slot == 0 { "primary" } else { "standby" };
        let words = bin.map_or(role.into(), |bin| bin.to_string());
        let place = bin.map_or("not placed".into(), |bin| format!("in {bin}"));
        let number = if slot == 0 { String::new() } else { format!(" {slot}") };
        let ondragstart = ui.send.reform(move |event: DragEvent| {
            // Firefox starts no drag without data.
            event.data_transfer().inspect(|data| _ = data.set_data("application/x-replica", "1"));
            Action::Hold(Some(replica))
        });
        html! {
            <button type="button" class={format!("chip {role} {}", hue(item))} draggable="true" {ondragstart}
                aria-label={format!("Item {item}, {role}{number}, {place}")} aria-pressed={is_held.to_string()}
                onclick={ui.on(Action::Hold((!is_held).then_some(replica)))}>{ words }</button>
        }
    };
    html! {
        <li class="figure">
            <span><strong>{ item_label(&ui.state.timeline, item) }</strong>{ format!(" {}", scale.exact(size)) }</span>
            { for (0..=scale.params().f()).map(chip) }
        </li>
    }
}

fn verdict(ui: &Ui, own: &ManualPacking) -> Html {
    let (used, left) = (own.bins().len(), ui.state.unplaced().len());
    let (class, text) = match &ui.state.own.verdict {
        None if left > 0 => (
            "verdict",
            format!("{} to place; {} used so far.", counted(left, "replica"), counted(used, "bin")),
        ),
        None => ("verdict", "Not decided yet.".into()),
        Some(valid @ Verdict::Valid) => {
            let score =
                ui.state.own.optimum.as_ref().map(|best| score(used, best)).unwrap_or_default();
            (
                "verdict is-right",
                format!("Valid, in {}. {} {score}", counted(used, "bin"), valid.reason()),
            )
        }
        Some(Verdict::Invalid { reason, .. }) => ("verdict is-wrong", format!("Invalid. {reason}")),
        Some(unknown @ Verdict::Unknown) => ("verdict", format!("Unknown. {}", unknown.reason())),
    };
    let mut parts = vec![paragraph("", &text)];
    if let Some(Verdict::Invalid { fatal, .. }) = &ui.state.own.verdict
        && !fatal.is_empty()
    {
        parts.push(ui.button(
            "",
            &format!("Play the failure of {}", list_of(fatal)),
            Some(Action::PlayFatal),
        ));
    }
    if !own.failed.bins().is_empty() {
        let lost = ui.state.own_items_lost();
        let outcome = match lost.len() {
            0 => "every item is served".into(),
            1 => format!("item {} has lost service", lost[0]),
            _ => format!("items {} have lost service", list_of(&lost)),
        };
        parts.push(paragraph("", &format!("With {} down, {outcome}.", list_of(own.failed.bins()))));
    }
    block(class, parts)
}

fn score(used: usize, &Optimum { lower, upper, .. }: &Optimum) -> String {
    match used {
        _ if used <= lower => "No packing has fewer.".into(),
        _ if used < upper => "That beats the best that the search found.".into(),
        _ if used == upper => "That equals the best that the search found.".into(),
        _ => format!("It can be done with {} fewer.", used - upper),
    }
}

fn best(ui: &Ui) -> Html {
    let Some(&Optimum { lower, upper, .. }) = ui.state.own.optimum.as_ref() else {
        return ui.unfinished("Search again");
    };
    let text = match lower == upper {
        true => format!("The optimum is {}, over all valid packings.", counted(upper, "bin")),
        false => format!(
            "The optimum is from {lower} to {upper} bins. The search used up its budget there."
        ),
    };
    let show = (upper <= MAX_OWN_BINS).then_some(Edit::UseBest.into());
    block("", vec![paragraph("", &text), ui.button("", "Show the best packing", show)])
}
