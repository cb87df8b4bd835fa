//! What one event did, and why: enough to explain it, undo it and redo it.

use super::Handover;
use crate::model::{BinId, GroupChange, Plan, Size};
use crate::placement::Reason;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Arrival(Arrival),
    Failure(Incident),
    Recovery(Incident),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Arrival {
    pub size: Size,
    pub plan: Plan,
    pub reason: Reason,
}

/// A bin going down or coming back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Incident {
    pub bin: BinId,
    pub handovers: Vec<Handover>,
    /// The group that stopped being active.
    pub suspends: Option<GroupChange>,
}
