//! The packing itself, as a picture, a table or an overview, with its status line and legend.

use std::rc::Rc;

use yew::prelude::*;

use super::overview;
use crate::error::{counted, thousands};
use crate::explain::approximate;
use crate::figure::{Bin, Role, Scene};
use crate::playground::{Action, Field, Named, Selection, Stage, View};
use crate::ui::Ui;
use crate::ui::widgets::{Entry, block, cells, choices, paragraph, table};
use crate::web::picture::{Legend, Picture, Press, Reveal};

/// A longer caption gets a box that scrolls, so as to leave the bins their room.
const LONGEST_FIXED_CAPTION: usize = 500;

pub fn view(ui: &Ui) -> Html {
    let (state, scene) = (ui.state, Rc::new(ui.state.scene()));
    let is_live = state.view.is_panel();
    let stages = &Stage::ALL[..if is_live && !state.options.is_embedded { 3 } else { 2 }];
    let stage =
        Some(state.viewport.stage).filter(|stage| stages.contains(stage)).unwrap_or_default();
    let selected = match (state.view, state.selection()) {
        (_, Some(Selection::Item(item))) if is_live => Some(item),
        _ => None,
    };
    let target = state.viewport.target;
    let bins = target.bin.into_iter().collect();
    let reveal = Reveal { bins, takes_focus: target.takes_focus, serial: target.serial };
    let on_press = ui.send.reform(|press: Press| Action::Press {
        bin: press.bin,
        item: press.item,
        inspects: press.with_shift,
    });
    let content = match stage {
        _ if scene.cards.is_empty() && is_live => {
            paragraph("empty", "No bins yet. Each opens when an item needs it.")
        }
        Stage::Picture => html! {
            <Picture scene={&scene} {reveal} {selected} {on_press} highlights_related={is_live}
                fills_height={!state.options.is_embedded} />
        },
        Stage::Table => bin_table(ui, &scene),
        Stage::Overview => overview::view(ui),
    };
    html! {
        <section class="stage" aria-label="Packing">
            if is_live {
                <div class="toolbar">{ status(ui) }if !state.options.is_embedded { { click_mode(ui) } }</div>
            }
            if is_live && stage != Stage::Overview && !state.window().is_whole() { { pager(ui) } }
            { caption(ui) }
            // The key starts each way of showing at its top.
            <div class="scroller" key={stage.index()}>{ content }</div>
            <div class="key">
                if stage == Stage::Picture { <Legend {scene} /> }
                { ui.switch("switch", "Show as", choices(stages, Action::SetStage), stage.index()) }
            </div>
        </section>
    }
}

pub fn caption(ui: &Ui) -> Html {
    let scenario = ui.state.scenario();
    let title = scenario.title.as_deref().filter(|_| !ui.state.options.is_embedded);
    // The caption of a packing made by hand would be untrue of the algorithm's.
    let applies = match ui.state.view {
        View::Pack => true,
        View::Exercises => false,
        _ => scenario.packing.is_none(),
    };
    let text = scenario.caption.as_deref().unwrap_or_default();
    let is_stale = ui.state.is_caption_stale() && !text.is_empty();
    let may_scroll = text.len() > LONGEST_FIXED_CAPTION || text.contains('\n');
    html! {
        if applies && (title.is_some() || !text.is_empty()) {
            <p class={if is_stale { "caption muted" } else { "caption" }} tabindex={may_scroll.then_some("0")}>
                <strong>{ title.unwrap_or_default() }</strong>
                if is_stale { <em>{ "Before your changes: " }</em> }
                { text }
            </p>
        }
    }
}

fn status(ui: &Ui) -> Html {
    let state = ui.state.timeline.state();
    let (packing, down) = (&state.packing, state.outage.bins().len());
    let (items, lost) = (packing.item_count(), state.items_lost());
    let served = match (items, lost) {
        (0, _) => "no items".into(),
        (1, 0) => "1 item served".into(),
        (_, 0) => format!("all {} served", counted(items, "item")),
        _ => format!("{} of {} served", thousands(items - lost), counted(items, "item")),
    };
    let (opened, used) = (counted(packing.bins_opened(), "bin"), thousands(packing.bins_used()));
    html! {
        <p class="status-line">
            <span class={(down > 0).then_some("is-down")}>{ format!("{down} of {} failed", packing.f()) }</span>
            { " · " }<span class={if lost > 0 { "is-down" } else { "is-well" }}>{ served }</span>
            { " · " }<span>{ format!("{opened} opened, {used} used") }</span>
        </p>
    }
}

fn click_mode(ui: &Ui) -> Html {
    let modes = [("Fail it", false), ("Inspect it", true)];
    let modes = modes.map(|(words, inspects)| (words.into(), Action::SetInspecting(inspects)));
    let switch =
        ui.switch("switch", "Click a bin to", modes.into(), ui.state.viewport.is_inspecting.into());
    block("row click-mode", vec![paragraph("", "Click a bin to"), switch])
}

fn pager(ui: &Ui) -> Html {
    let window = ui.state.window();
    let (back, on) =
        (window.bins.start.checked_sub(1), Some(window.bins.end).filter(|&end| end < window.total));
    let parts = vec![
        ui.icon_button("Earlier bins", "M10 3L5 8l5 5", back.map(Action::TurnTo)),
        ui.icon_button("Later bins", "M6 3l5 5-5 5", on.map(Action::TurnTo)),
        paragraph("", &window.to_string()),
        find(ui),
    ];
    block("toolbar pager", parts)
}

pub fn find(ui: &Ui) -> Html {
    let entry = Entry {
        placeholder: "B12, item 5, a name",
        on_enter: Some(Action::Find),
        ..Entry::new("Go to", "find")
    };
    ui.entry(Field::Find, entry)
}

fn bin_table(ui: &Ui, scene: &Scene) -> Html {
    let state = ui.state;
    let row = |group: &str, bin: &Bin| {
        let verb = match state.view {
            View::Exercises if bin.is_picked => "Unpick",
            View::Exercises => "Pick",
            View::Pack if state.own.held.is_some() => "Place in",
            view if view.is_panel() && state.viewport.is_inspecting => "Inspect",
            _ if bin.failed => "Recover",
            _ => "Fail",
        };
        let weight = bin.tag.as_ref().map(|tag| format!(", {}", tag.text)).unwrap_or_default();
        let mut cells = cells([
            bin.id.to_string(),
            group.into(),
            bin.condition().to_owned() + &weight,
            approximate(bin.load),
            bin.items_as(&[Role::Primary, Role::Lost]),
            bin.items_as(&[Role::Promoted]),
            bin.items_as(&[Role::Standby]),
        ]);
        let press = Action::Press { bin: bin.id, item: None, inspects: false };
        cells.push(ui.button("link", &format!("{verb} {}", bin.id), Some(press)));
        (if bin.is_picked { "current" } else { bin.condition() }, cells)
    };
    let mut rows = Vec::new();
    for card in &scene.cards {
        let group = [&card.title, card.status].join(" ");
        rows.extend(card.runs.iter().flat_map(|run| &run.bins).map(|bin| row(&group, bin)));
    }
    let columns = ["Bin", "Group", "State", "Load", "Primaries", "Promoted", "Standbys", "Action"];
    block("wide", vec![table("The items in each bin", &columns, rows)])
}
