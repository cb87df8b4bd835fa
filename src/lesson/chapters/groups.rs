//! Chapters 5 to 8: the groups of Harmonic-Stretch, at η = 2 and f = 2.

use super::figure::Action::{Click, Press, Set};
use super::figure::{Control, Draw, Figure, Input, Panel, Shown, exact, press, scenario};
use super::first_fit;
use crate::analysis::check_state;
use crate::cluster::Step;
use crate::error::counted;
use crate::explain::{Line, explain};
use crate::figure::{Bin, Role, Scene, Status, Window, cluster_scene, hue, size_axis, tokens};
use crate::job::finish;
use crate::model::{Class, Grid, ItemId, ManualPacking, Replicas};
use crate::scenario::{Event, Scenario};
use crate::timeline::Timeline;

const F: usize = 2;
const ADD: Control = Control::Button("Add an item");
const GRID_SIZES: [f64; 8] = [0.4, 0.35, 0.38, 0.36, 0.39, 0.37, 0.4, 0.35];

pub const FIGURES: &[Figure] = &[
    Figure {
        name: "grid",
        controls: &[ADD, Control::Checkbox("Put two items in one cell")],
        script: &[
            Click(0),
            Click(0),
            Click(0),
            Click(0),
            Click(0),
            Press(2),
            Press(5),
            Set(1, 1.0),
            Press(1),
            Press(5),
        ],
        answered_at: 7,
        draw: Draw::AtOnce(|input| if input.is_on(1) { crowded_grid(input) } else { grid(input) }),
    },
    Figure {
        name: "classes",
        controls: &[Control::Slider {
            label: "Size",
            min: 0.22,
            max: 0.8,
            step: 0.01,
            initial: 0.37,
        }],
        script: &[Set(0, 0.45), Set(0, 0.6), Set(0, 0.3)],
        answered_at: 1,
        draw: Draw::AtOnce(classes),
    },
    Figure {
        name: "small",
        controls: &[Control::Slider {
            label: "Items",
            min: 1.0,
            max: 36.0,
            step: 1.0,
            initial: 2.0,
        }],
        script: &[Set(0, 3.0), Set(0, 12.0), Set(0, 14.0), Press(3), Set(0, 36.0)],
        answered_at: 3,
        draw: Draw::AtOnce(small),
    },
    Figure {
        name: "arrivals",
        controls: &[ADD],
        script: &[Press(1), Click(0), Press(1), Click(0), Click(0)],
        answered_at: 2,
        draw: Draw::AtOnce(arrivals),
    },
];

fn grid(input: &Input) -> Shown {
    // An item that arrived during a failure would start a second grid, so adding recovers all bins.
    let added = input.moves().iter().filter(|action| matches!(action, Click(_))).count();
    let presses = input.moves().rsplit(|action| matches!(action, Click(_))).next();
    // The checkbox fills the grid, and it stays full when the checkbox is cleared.
    let was_crowded = input.moves().len() < input.actions.len();
    let count = if was_crowded { GRID_SIZES.len() } else { GRID_SIZES.len().min(3 + added) };
    let is_full = count == GRID_SIZES.len();
    let timeline = play(&GRID_SIZES[..count], presses.unwrap_or_default(), &[], F + 1);
    let mut scene = Scene { is_grid: true, ..scene(&timeline) };
    let caption = match timeline.latest() {
        Some(Step::Arrival(_)) if is_full => {
            scene.pick(&[]);
            "The grid is full. Click a bin to fail it.".into()
        }
        Some(Step::Arrival(arrival)) => {
            let (column, team) = (arrival.plan.primary, arrival.plan.team.number());
            format!("Item {count} runs in {column}, and stands by on team {team}.")
        }
        _ => format!("{} {}", explain(&timeline).headline, tokens_left(&scene)),
    };
    Shown { is_full, ..show(&timeline, scene, caption) }
}

/// The full grid after items 2 and 5 exchange their teams, which the algorithm would never do.
fn crowded_grid(input: &Input) -> Shown {
    let timeline = play(&GRID_SIZES, &[], &[], F);
    let packing = &timeline.state().packing;
    let replicas = |item| Replicas::in_bins(packing.bins_of(item));
    let mut items: Vec<_> = packing.items().map(replicas).collect();
    (items[1].standbys, items[4].standbys) = (items[4].standbys.clone(), items[1].standbys.clone());
    let crowded = ManualPacking { items, failed: input.outage(F) };
    let all_are_live = crowded.failed.bins().is_empty();
    let mut shown = first_fit::show(scenario(2.0, F, &GRID_SIZES), crowded, |own, _| {
        let mut layout = scene(&timeline);
        for bin in layout.bins_mut() {
            let filled = own.cards[0].runs[0].bins[bin.id.index()].clone();
            let growth: f64 = filled.parts.iter().map(|part| part.growth).sum();
            let spots = bin.spots.filter(|_| !filled.is_overloaded());
            *bin = Bin { spots, reserve: bin.reserve - growth, ..filled };
        }
        (own.cards, own.is_grid) = (layout.cards, true);
    });
    if all_are_live {
        shown.caption = "Items 1 and 5 share a cell, and so do 2 and 6. Click a bin.".into();
    } else if let Some(scene) = shown.scene() {
        shown.caption = format!("{} {}", shown.caption, tokens_left(scene));
    }
    Shown { is_full: true, ..shown }
}

fn tokens_left(scene: &Scene) -> String {
    let teams = scene.cards[0].runs[1..].iter().map(|team| tokens(&team.bins));
    let left: Vec<_> = (1..).zip(teams).map(|(n, left)| format!("team {n} has {left}")).collect();
    format!("Tokens: {}.", left.join(", "))
}

fn classes(input: &Input) -> Shown {
    let size = input.value(0);
    let first = play(&[size], &[], &[], F);
    let (classes, item) = (first.classes(), ItemId::from_index(0));
    let Class::Regular(grid @ Grid { i, j }) = classes.of(first.state().packing.size(item)) else {
        return Shown::default();
    };
    let timeline = play(&vec![size; usize::from(i * j)], input.moves(), &[], F);
    let mut scene = Scene { is_grid: true, ..scene(&timeline) };
    scene.pick(&[]);
    let caption = latest_incident(&timeline).unwrap_or(format!(
        "Class {grid}: i = {} and j = {}. The group has {j} + {i} × {F} = {} bins.",
        counted(i.into(), "row"),
        counted(j.into(), "column"),
        timeline.state().packing.bins_opened(),
    ));
    let mut shown = show(&timeline, scene, caption);
    let axis = move |width| size_axis(&classes, &[(item, exact(size))], width);
    shown.panels.insert(0, Panel::Diagram(Box::new(axis)));
    shown
}

fn small(input: &Input) -> Shown {
    // These make five bundles, which fill one team.
    const SIZES: [f64; 12] = [0.15, 0.15, 0.1, 0.12, 0.08, 0.14, 0.13, 0.09, 0.11, 0.1, 0.15, 0.12];
    let sizes: Vec<_> = SIZES.into_iter().cycle().take(input.value(0) as usize).collect();
    let timeline = play(&sizes, input.moves(), &[], F);
    let mut scene = scene(&timeline);
    // The primary bins go first, as in the other figures.
    scene.cards.sort_by_key(|card| card.status.is_some());
    for (number, card) in scene.cards.iter_mut().enumerate() {
        card.title = if number == 0 { "Primary bins".into() } else { format!("Team {number}") };
        // Pausing is the next chapter's subject.
        card.status = (card.status == Some(Status::Complete)).then_some(Status::Full);
    }
    scene.bins_mut().for_each(|bin| bin.tag = None);
    for part in scene.bins_mut().flat_map(|bin| &mut bin.parts) {
        // A colour stands for a bundle here, so that its standbys are easy to find.
        let bundle = ItemId::from_index(part.share.map_or(0, |number| number as usize - 1));
        for slice in &mut part.slices {
            (slice.hue, slice.size) = (hue(bundle), String::new());
            // Only some of the standbys would be tall enough for a label.
            if part.role == Role::Standby {
                slice.label.clear();
            }
        }
    }
    let caption = match timeline.latest() {
        Some(Step::Arrival(arrival)) => format!(
            "Item {} {} bundle in {}. Its standbys are on team {}.",
            timeline.item_count(),
            if arrival.plan.joins.is_some() { "joined the" } else { "started a" },
            arrival.plan.primary,
            arrival.plan.team.number(),
        ),
        _ => explain(&timeline).headline,
    };
    show(&timeline, scene, caption)
}

fn arrivals(input: &Input) -> Shown {
    const LATER: [f64; 7] = [0.55, 0.65, 0.52, 0.58, 0.62, 0.54, 0.6];
    let timeline = play(&[0.6], input.moves(), &LATER, F);
    let told = explain(&timeline);
    let reason = told.points.iter().find(|it| matches!(it.line, Line::ChooseGroup | Line::Suspend));
    let event = latest_incident(&timeline);
    let event = event.unwrap_or(format!("Item {} arrived.", timeline.item_count()));
    let caption = format!("{event} {}", reason.map_or("", |point| &point.text));
    Shown {
        is_full: timeline.item_count() > LATER.len(),
        ..show(&timeline, scene(&timeline), caption)
    }
}

/// The `first` items arrive. Then each click adds one of the `later` items, and each press fails
/// or recovers a bin, with at most `limit` down.
fn play(first: &[f64], moves: &[super::Action], later: &[f64], limit: usize) -> Timeline {
    let mut scenario = scenario(2.0, F, first);
    let (mut down, mut later) = (Vec::new(), later.iter());
    for action in moves {
        match *action {
            Press(bin) => scenario.events.extend(press(&mut down, bin, limit)),
            _ => scenario.events.extend(later.next().map(|&size| Event::add(exact(size)))),
        }
        scenario.beyond_f |= down.len() > F;
    }
    Timeline::of(scenario).expect("only bins that are drawn can be pressed")
}

/// The whole packing, with the bins that an item has just gone to highlighted.
pub(super) fn scene(timeline: &Timeline) -> Scene {
    let (state, algorithm) = (timeline.state(), timeline.scenario().algorithm);
    let mut scene = cluster_scene(state, algorithm, &|_| None, &Window::around(&state.packing, 0));
    if let Some(Step::Arrival(arrival)) = timeline.latest() {
        scene.pick(&[&[arrival.plan.primary], state.packing.members(arrival.plan.team)].concat());
    }
    Scene { keeps_empty_bins: true, ..scene }
}

fn latest_incident(timeline: &Timeline) -> Option<String> {
    (!matches!(timeline.latest()?, Step::Arrival(_))).then(|| explain(timeline).headline)
}

fn show(timeline: &Timeline, scene: Scene, caption: String) -> Shown {
    let state = timeline.state();
    let verdict = match finish(async |pace| check_state(state, pace).await) {
        Err(fault) => fault.to_string(),
        Ok(()) if state.outage.bins().len() > F => format!("more than {F} bins are down"),
        Ok(()) => format!("survives any {F} failures"),
    };
    Shown {
        panels: vec![Panel::Bins(scene.into())],
        caption,
        is_alert: state.items_lost() > 0,
        is_full: false,
        verdict: Some(verdict),
        scenario: Some(Scenario::clone(timeline.scenario())),
    }
}
