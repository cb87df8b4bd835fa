//! What every scenario that is read or shared must satisfy. Bin numbers wait until events run.

use super::at_event;
use super::{Event, Scenario};
use crate::error::{Error, Result, counted, thousands};
use crate::job::Pace;
use crate::limits::{MAX_CAPTION_CHARS, MAX_EVENTS, MAX_ITEMS, MAX_NAME_CHARS};
use crate::limits::{MAX_PACKING_BINS, MAX_PACKING_ITEMS};
use crate::model::ManualPacking;
use crate::placement::check_classes;

pub async fn check(scenario: &Scenario, pace: &Pace) -> Result<()> {
    scenario.algorithm.classes().map_or(Ok(()), check_classes)?;
    check_heading(scenario)?;
    check_count(scenario.events.len(), MAX_EVENTS, "events")?;
    let mut items = 0;
    for (index, event) in scenario.events.iter().enumerate() {
        if let Event::Add { name, .. } = event {
            items += 1;
            check_name(name.as_deref()).map_err(|error| at_event(index, error))?;
        }
        pace.tick(1).await;
    }
    check_count(items, MAX_ITEMS, "items")?;
    if let Some(packing) = &scenario.packing {
        check_packing(packing, items, scenario.params.f()).map_err(|error| error.at("packing"))?;
    }
    scenario.scale(pace).await.map(drop)
}

pub fn check_heading(scenario: &Scenario) -> Result<()> {
    check_length(scenario.title.as_deref(), MAX_NAME_CHARS, "title")?;
    check_length(scenario.caption.as_deref(), MAX_CAPTION_CHARS, "caption")
}

fn check_packing(packing: &ManualPacking, items: usize, f: usize) -> Result<()> {
    check_count(packing.items.len(), MAX_PACKING_ITEMS, "items")?;
    if packing.items.len() > items {
        let placed = counted(packing.items.len(), "item");
        return Err(Error::invalid(format!("it places {placed}, but the events add {items}")));
    }
    let mut highest = packing.failed.bins().last().copied();
    for (index, item) in packing.items.iter().enumerate() {
        if item.standbys.len() > f {
            let message = format!("{} standbys are more than f = {f}", item.standbys.len());
            return Err(at_item(index, Error::invalid(message)));
        }
        highest = item.standbys.iter().fold(highest.max(item.primary), |most, &bin| most.max(bin));
    }
    check_count(highest.map_or(0, |bin| bin.number() as usize), MAX_PACKING_BINS, "bins")
}

pub fn check_name(name: Option<&str>) -> Result<()> {
    check_length(name, MAX_NAME_CHARS, "name")
}

fn check_length(text: Option<&str>, limit: usize, what: &str) -> Result<()> {
    match text {
        Some(text) if text.len() > limit && text.chars().count() > limit => {
            let limit = counted(limit, "character");
            Err(Error::too_large(format!("the {what} is too long: the limit is {limit}")))
        }
        _ => Ok(()),
    }
}

pub fn check_count(count: usize, limit: usize, things: &str) -> Result<()> {
    if count <= limit {
        return Ok(());
    }
    Err(Error::too_large(format!("too many {things}: the limit is {}", thousands(limit))))
}

/// People count items from 1.
pub fn at_item(index: usize, error: Error) -> Error {
    error.at(format_args!("item {}", index + 1))
}
