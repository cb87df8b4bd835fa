//! A live figure is a function from what the reader has done to what is shown.

use std::rc::Rc;

use crate::analysis::Role;
use crate::figure::{Drawing, Scene, Space, Svg, Unfolded};
use crate::job::Job;
use crate::model::{BinId, Exact, Outage, Params};
use crate::scenario::{Event, Scenario};

pub struct Figure {
    pub name: &'static str,
    pub controls: &'static [Control],
    /// What the text asks for. A presenter's clicker does it one action at a time.
    pub script: &'static [Action],
    /// After this many of those actions, the picture shows the answer. A slide reveals the answer
    /// there, and a handout prints that picture.
    pub answered_at: usize,
    pub(super) draw: Draw,
}

pub(super) enum Draw {
    AtOnce(fn(&Input) -> Shown),
    InSlices(fn(Input) -> Job<Shown>),
}

#[derive(Clone, Copy)]
pub enum Control {
    Slider {
        label: &'static str,
        min: f64,
        max: f64,
        step: f64,
        initial: f64,
    },
    Checkbox(&'static str),
    Choice(&'static [&'static str]),
    Button(&'static str),
    /// A button that can also be dragged into the figure. The size is its item's, in thousandths.
    Replica(&'static str, Role, u128),
}

/// A control is named by its index, and a bin by its number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Set(usize, f64),
    Click(usize),
    Press(u32),
}

#[derive(Clone, PartialEq)]
pub struct Input {
    pub figure: &'static Figure,
    pub actions: Vec<Action>,
}

#[derive(Default)]
pub struct Shown {
    pub panels: Vec<Panel>,
    /// What has just happened, or what there is to see.
    pub caption: String,
    pub is_alert: bool,
    /// Nothing more can be added.
    pub is_full: bool,
    /// What the independent checker says of the packing.
    pub verdict: Option<String>,
    /// The same state, for the playground.
    pub scenario: Option<Scenario>,
}

pub enum Panel {
    /// Bins that fail and recover when they are pressed.
    Bins(Rc<Scene>),
    /// A picture for a given width.
    Diagram(Box<dyn Fn(f64) -> Svg>),
}

impl PartialEq for Figure {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Input {
    /// The state after the first `steps` actions of the figure's script.
    pub fn scripted(figure: &'static Figure, steps: usize) -> Self {
        Self { figure, actions: figure.script.iter().copied().take(steps).collect() }
    }

    pub fn then(mut self, action: Action) -> Self {
        if let Action::Set(control, _) = action {
            self.actions.retain(|old| matches!(old, Action::Set(other, _) if *other != control));
        }
        self.actions.push(action);
        self
    }

    pub fn draw(self) -> Job<Shown> {
        match self.figure.draw {
            Draw::AtOnce(draw) => Job::new(async move |_| draw(&self)),
            Draw::InSlices(draw) => draw(self),
        }
    }

    /// The same without pauses, for printing.
    pub fn draw_now(self) -> Shown {
        let mut job = self.draw();
        loop {
            if let Some(shown) = job.advance() {
                return shown;
            }
        }
    }

    /// A slider's value, a choice's index, or 1 for a ticked checkbox.
    pub fn value(&self, control: usize) -> f64 {
        let set = self.actions.iter().rev().find_map(|action| match *action {
            Action::Set(index, value) if index == control => Some(value),
            _ => None,
        });
        set.unwrap_or(match self.figure.controls[control] {
            Control::Slider { initial, .. } => initial,
            _ => 0.0,
        })
    }

    pub(super) fn is_on(&self, control: usize) -> bool {
        self.value(control) > 0.0
    }

    /// The clicks and presses since a value last changed, which starts the figure afresh.
    pub(super) fn moves(&self) -> &[Action] {
        self.actions.rsplit(|action| matches!(action, Action::Set(..))).next().unwrap_or_default()
    }

    /// The bins that the presses leave down.
    pub(super) fn outage(&self, limit: usize) -> Outage {
        let mut down = Vec::new();
        for action in self.moves() {
            if let Action::Press(bin) = *action {
                press(&mut down, bin, limit);
            }
        }
        down.into_iter().filter_map(BinId::new).collect()
    }
}

/// Fails or recovers `bin`. If `limit` bins are `down` already, the first of them recovers.
pub(super) fn press(down: &mut Vec<u32>, bin: u32, limit: usize) -> Vec<Event> {
    if down.contains(&bin) {
        down.retain(|&other| other != bin);
        return vec![Event::Recover(bin)];
    }
    let recovery = (down.len() == limit).then(|| Event::Recover(down.remove(0)));
    down.push(bin);
    recovery.into_iter().chain([Event::Fail(bin)]).collect()
}

impl Shown {
    pub fn scene(&self) -> Option<&Rc<Scene>> {
        self.panels
            .iter()
            .find_map(|it| if let Panel::Bins(scene) = it { Some(scene) } else { None })
    }

    /// All the panels as one picture without controls, for a file or for paper.
    pub fn svg(&self, width: f64) -> Svg {
        Svg::stacked(self.panels.iter().map(|panel| match panel {
            Panel::Bins(scene) => still(scene, width),
            Panel::Diagram(draw) => draw(width),
        }))
    }
}

pub(super) fn still(scene: &Scene, width: f64) -> Svg {
    Drawing::new(scene, Space { width, height: None }, &Unfolded::All).svg()
}

/// A slider's value, which is a whole number of hundredths.
pub(super) fn exact(value: f64) -> Exact {
    Exact::new((value * 100.0).round() as u128, 100)
}

pub(super) fn scenario(eta: f64, f: usize, sizes: &[f64]) -> Scenario {
    let params = Params::new(exact(eta), f as u32).expect("the lesson's η and f are in range");
    let events = sizes.iter().map(|&size| Event::add(exact(size))).collect();
    Scenario { params, events, ..Scenario::default() }
}
