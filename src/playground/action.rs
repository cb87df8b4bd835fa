//! What can happen to the playground, and what it asks of the browser in return.

use std::rc::Rc;

use super::{Control, Dialog, Distribution, Field, Intake, Lock, Replica, Selection};
use super::{Speed, Stage, Theme, View};
use crate::analysis::Role;
use crate::figure::overview::Tile;
use crate::lesson::{Example, Kind};
use crate::model::{BinId, Grid, ItemId};
use crate::placement::Algorithm;
use crate::timeline::Origin;

#[derive(Clone, Debug)]
pub enum Action {
    Edit(Edit),
    Type(Field, String),
    Timer(Timer),
    Cancel,
    Inform(String),
    Complain(String),
    Dismiss,
    /// Escape.
    LetGo,

    Seek(usize),
    StepBy(isize),
    TogglePlay,
    SetSpeed(Speed),

    Show(View),
    SetStage(Stage),
    SetInspecting(bool),
    /// A click on a bin, or on an item in it. What it does depends on the view.
    Press {
        bin: BinId,
        item: Option<ItemId>,
        inspects: bool,
    },
    Select(Option<Selection>),
    Reveal(BinId),
    Find,
    TurnTo(usize),
    ListFrom(usize),
    ZoomIn(Tile),
    ZoomOut,
    Check,

    OpenDialog(Option<Dialog>),
    Tour(Option<usize>),
    SetDistribution(Distribution),
    SetClassDrawn(Grid),
    /// A file or a long paste, under the name that people know it by.
    Receive(String, Rc<[u8]>),
    ReviewSizes,
    ReadColumn(String),
    ReadInstance(u32),
    Export(Export),
    Copy(String),
    EmbedControl(Control),
    EmbedLock(Lock),
    EmbedTheme(Theme),

    Hold(Option<Replica>),
    PlayFatal,
    AddToBin(Role),
    RemoveFromBin(usize),
    ToggleRepeat,
    RestartStudy,

    Ask(Kind, u32),
    Choose(usize),
    Submit,
    GiveUp,
}

/// The actions that change the scenario. They wait their turn while it is being repacked.
#[derive(Clone, Debug)]
pub enum Edit {
    Commit(Field),
    /// The Sizes field's text at the moment that it was entered.
    AddSizes(String),
    SetAlgorithm(Algorithm),
    Toggle(BinId),
    FailBeyondF(BinId),
    Remove(ItemId),
    Clear,
    Retrace(Origin),
    Generate(Intake),
    Chaos,
    Import(Intake),
    OpenLink(String),
    OpenFile(Rc<[u8]>, Option<usize>),
    OpenExample(&'static Example),
    Place(Replica, Option<BinId>),
    ToggleOwn(BinId),
    ClearOwn,
    UseBest,
    /// The paper's four items, with nothing placed.
    StartSmall,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timer {
    Play,
    /// Typing has paused in a field that applies itself.
    Settle(Field),
    Publish,
    Fatal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Scenario,
    Svg,
    Png,
    Placement,
    Chart(usize),
    Charts,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Sets a timer, in milliseconds, or puts it off if it is already set.
    Later(Timer, u32),
    Report(Report),
    Download {
        name: &'static str,
        mime: &'static str,
        text: String,
    },
    DownloadPng {
        svg: String,
        size: (f64, f64),
    },
    Copy(String),
    Show(Sight),
}

/// Something to draw the reader's attention to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sight {
    /// The notice's button takes the focus.
    Offer,
    /// The tour's Next takes the focus.
    Tour,
    /// The part of the page with this class scrolls into view.
    Part(&'static str),
}

/// News for whoever hosts the page.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Report {
    /// The scenario has changed to this JSON.
    Changed(String),
    /// A link or scenario from outside could not be opened.
    Refused(String),
    Scored {
        is_correct: bool,
    },
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}
