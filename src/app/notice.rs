//! The one message that the page shows at a time.

use super::editor::{Edit, Losses};
use crate::error::{Error, counted, listed};
use crate::model::BinId;
use crate::scenario::Event;
use crate::timeline::Direction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub text: String,
    pub is_error: bool,
    pub offer: Option<Offer>,
}

/// The button in a notice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offer {
    Undo,
    FailAnyway(BinId),
}

impl Offer {
    pub fn label(self) -> &'static str {
        match self {
            Self::Undo => "Undo",
            Self::FailAnyway(_) => "Fail it anyway",
        }
    }

    pub fn edit(self) -> Edit {
        match self {
            Self::Undo => Edit::History(Direction::Undo),
            Self::FailAnyway(bin) => Edit::FailBeyondF(bin),
        }
    }
}

impl Notice {
    pub fn info(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_error: false, offer: None }
    }

    pub fn error(text: impl Into<String>) -> Self {
        Self { is_error: true, ..Self::info(text) }
    }

    pub fn refused_edit(error: &Error) -> Self {
        Self::error(format!("That was not done: {error}."))
    }

    pub(super) fn beyond_f(bin: BinId, f: usize) -> Self {
        let text = format!(
            "{bin} would be failure number {}, and this packing is built to survive {f}. Click a \
             failed bin to recover it, or see what happens.",
            f + 1,
        );
        Self { offer: Some(Offer::FailAnyway(bin)), ..Self::info(text) }
    }

    /// What to say after an edit: its own `summary`, and whatever it took away.
    pub(super) fn after_edit(summary: Option<String>, losses: &Losses) -> Option<Self> {
        let mut lost: Vec<_> = losses.events.iter().map(describe).collect();
        if losses.manual_replicas {
            lost.push("some replicas of your own packing".into());
        }
        let lost = (!lost.is_empty())
            .then(|| format!("This change dropped what no longer applies: {}.", listed(&lost, 4)));
        let replaced = (losses.later_steps > 0).then(|| {
            let steps = counted(losses.later_steps, "later step");
            format!("You were at an earlier point in time, so this replaced {steps}.")
        });
        let text = [summary, replaced, lost].into_iter().flatten().reduce(|a, b| a + " " + &b)?;
        Some(Self { offer: Some(Offer::Undo), ..Self::info(text) })
    }
}

fn describe(event: &Event) -> String {
    match event {
        Event::Fail(bin) => format!("the failure of B{bin}"),
        Event::Recover(bin) => format!("the recovery of B{bin}"),
        Event::Add { size, .. } => format!("an item of size {size}"),
    }
}
