//! Chapters 5 to 8: the groups of Harmonic-Stretch, at η = 2 and f = 2.

use super::figure::Action::{Click, Press, Set};
use super::figure::{Control, Draw, Figure, Input, Panel, Shown, exact, press, scenario};
use crate::analysis::check_state;
use crate::cluster::Step;
use crate::error::counted;
use crate::explain::{Line, explain};
use crate::figure::{Scene, Window, cluster_scene, size_axis, tokens};
use crate::job::finish;
use crate::model::{Class, Grid, ItemId};
use crate::scenario::{Event, Scenario};
use crate::timeline::Timeline;

const F: usize = 2;
const ADD: &[Control] = &[Control::Button("Add an item")];

pub const FIGURES: &[Figure] = &[
    Figure {
        name: "grid",
        controls: ADD,
        script: &[Click(0), Click(0), Click(0), Click(0), Click(0), Press(2), Press(5)],
        printed: 6,
        draw: Draw::AtOnce(grid),
    },
    Figure {
        name: "classes",
        controls: &[Control::Slider {
            label: "Size",
            min: 0.22,
            max: 0.8,
            step: 0.01,
            initial: 0.4,
        }],
        script: &[Set(0, 0.45), Set(0, 0.6), Set(0, 0.3)],
        printed: 0,
        draw: Draw::AtOnce(classes),
    },
    Figure {
        name: "small",
        controls: &[Control::Slider {
            label: "Items",
            min: 1.0,
            max: 16.0,
            step: 1.0,
            initial: 2.0,
        }],
        script: &[Set(0, 3.0), Set(0, 12.0), Set(0, 14.0), Press(3)],
        printed: 3,
        draw: Draw::AtOnce(small),
    },
    Figure {
        name: "arrivals",
        controls: ADD,
        script: &[Press(1), Click(0), Press(1), Click(0), Click(0)],
        printed: 2,
        draw: Draw::AtOnce(arrivals),
    },
];

fn grid(input: &Input) -> Shown {
    const SIZES: [f64; 8] = [0.4, 0.35, 0.38, 0.36, 0.39, 0.37, 0.4, 0.35];
    // An item that arrived during a failure would start a second grid, so adding recovers all bins.
    let added = input.moves().iter().filter(|action| matches!(action, Click(_))).count();
    let presses = input.moves().rsplit(|action| matches!(action, Click(_))).next();
    let count = SIZES.len().min(3 + added);
    let timeline = play(&SIZES[..count], presses.unwrap_or_default(), &[], F + 1);
    let scene = Scene { is_grid: true, ..scene(&timeline) };
    let caption = if let Some(Step::Arrival(arrival)) = timeline.latest() {
        let (column, team) = (arrival.plan.primary, arrival.plan.team.number());
        let next =
            if count == SIZES.len() { " The grid is full. Click a bin to fail it." } else { "" };
        format!("Item {count} took the cell of {column} and team {team}.{next}")
    } else {
        let teams = scene.cards[0].runs[1..].iter().map(|team| tokens(&team.bins));
        let left: Vec<_> =
            (1..).zip(teams).map(|(n, left)| format!("team {n} has {left}")).collect();
        format!("{} Tokens: {}.", explain(&timeline).headline, left.join(", "))
    };
    Shown { is_full: count == SIZES.len(), ..show(&timeline, scene, caption) }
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
        "Class {grid}: {} and {}. The group has {} bins, and holds {}.",
        counted(i.into(), "row"),
        counted(j.into(), "column"),
        timeline.state().packing.bins_opened(),
        counted(timeline.item_count(), "item"),
    ));
    let mut shown = show(&timeline, scene, caption);
    let axis = move |width| size_axis(&classes, &[(item, exact(size))], width);
    shown.panels.insert(0, Panel::Diagram(Box::new(axis)));
    shown
}

fn small(input: &Input) -> Shown {
    const SIZES: [f64; 16] = [
        0.15, 0.15, 0.1, 0.12, 0.08, 0.14, 0.13, 0.09, 0.11, 0.1, 0.15, 0.12, 0.1, 0.07, 0.12, 0.15,
    ];
    let timeline = play(&SIZES[..input.value(0) as usize], input.moves(), &[], F);
    let mut scene = scene(&timeline);
    // The primary bins go first, as in the other figures.
    scene.cards.sort_by_key(|card| !card.status.is_empty());
    for (number, card) in scene.cards.iter_mut().enumerate() {
        card.title = if number == 0 { "Primary bins".into() } else { format!("Team {number}") };
        // Pausing is the next chapter's subject.
        card.status = if card.status == "complete" { "full" } else { "" };
    }
    scene.bins_mut().for_each(|bin| bin.tag = None);
    let caption = match timeline.latest() {
        Some(Step::Arrival(arrival)) => format!(
            "Item {} {} bundle in {}, which stands by on team {}.",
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
