//! What a link may forbid its reader to change.

use enumset::{EnumSet, EnumSetType};
use strum::{Display, EnumString, VariantNames};

use crate::error::{Error, Result};
use crate::scenario::{Event, Scenario};
use crate::timeline::Change;

#[derive(Debug, Display, EnumSetType, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Lock {
    Eta,
    F,
    Capacity,
    Algorithm,
    Items,
}

impl Lock {
    pub fn title(self) -> &'static str {
        match self {
            Self::Eta => "η",
            Self::F => "f",
            Self::Capacity => "the capacity",
            Self::Algorithm => "the algorithm",
            Self::Items => "the items",
        }
    }
}

/// Judges a change by its result, so that no kind of edit can get past a lock.
pub(super) fn check(locks: EnumSet<Lock>, old: &Scenario, change: &Change) -> Result<()> {
    let new = &change.next;
    let is_broken = |lock: &Lock| match lock {
        Lock::Eta => old.params.eta() != new.params.eta(),
        Lock::F => old.params.f() != new.params.f(),
        Lock::Capacity => old.capacity != new.capacity,
        Lock::Algorithm => old.algorithm != new.algorithm,
        Lock::Items => !arrivals(&old.events[change.keep..]).eq(arrivals(&new.events)),
    };
    match locks.iter().find(is_broken) {
        Some(lock) => Err(Error::invalid(format!("this link locks {}", lock.title()))),
        None => Ok(()),
    }
}

pub(super) fn arrivals(events: &[Event]) -> impl Iterator<Item = &Event> {
    events.iter().filter(|event| event.size().is_some())
}
