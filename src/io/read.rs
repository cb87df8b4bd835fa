//! Reads scenario JSON, version 1: first into structs that mirror the file, then into a `Scenario`.

use serde::Deserialize;

use super::encoding::decode_text;
use super::json::{Cursor, Fields, Value, required, to_struct};
use crate::error::{Error, ErrorKind, Result};
use crate::job::{Pace, finish};
use crate::limits::{
    MAX_COLUMNS, MAX_EDITABLE_BINS, MAX_EVENTS, MAX_PACKING_ITEMS, PAPER_CLASSES, check_file_size,
};
use crate::model::{BinId, Exact, ManualPacking, Params, Replicas};
use crate::placement::Algorithm;
use crate::scenario::rules::{self, at_item, check_count};
use crate::scenario::{Event, Scenario, at_event};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase", bound(deserialize = "'de: 'a"))]
struct ScenarioJson<'a> {
    version: Value<'a>,
    eta: Value<'a>,
    f: Value<'a>,
    capacity: Value<'a>,
    algorithm: Value<'a>,
    classes: Value<'a>,
    beyond_f: Value<'a>,
    events: Value<'a>,
    title: Value<'a>,
    caption: Value<'a>,
    packing: Value<'a>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, bound(deserialize = "'de: 'a"))]
struct EventJson<'a> {
    add: Value<'a>,
    name: Value<'a>,
    fail: Value<'a>,
    recover: Value<'a>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, bound(deserialize = "'de: 'a"))]
struct PackingJson<'a> {
    items: Value<'a>,
    failed: Value<'a>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, bound(deserialize = "'de: 'a"))]
pub struct ReplicasJson<'a> {
    pub primary: Value<'a>,
    pub standbys: Value<'a>,
}

impl Scenario {
    /// Reads a scenario file. Sizes are checked now, and bin numbers when the events run.
    pub fn from_json(text: &str) -> Result<Self> {
        finish(async |pace| read_scenario(text, pace).await)
    }
}

pub async fn read_scenario(text: &str, pace: &Pace) -> Result<Scenario> {
    check_file_size(text.len())?;
    let scenario = read_unchecked(&decode_text(text, pace).await, pace).await?;
    rules::check(&scenario, pace).await?;
    Ok(scenario)
}

/// Leaves `rules::check` to the caller, who may have more events to add.
pub async fn read_unchecked(text: &str, pace: &Pace) -> Result<Scenario> {
    let (mut cursor, mut fields, mut events) = (Cursor::new(text), Fields::new(), Ok(Vec::new()));
    cursor.open_object(pace).await?;
    while let Some(key) = cursor.key()? {
        check_count(fields.len() + 1, MAX_COLUMNS, "fields")?;
        let start = cursor.clone();
        // The events are nearly all of a large file, so they are converted in the same pass.
        if key == "events" && cursor.open(b'[') {
            events = read_events(&mut cursor, pace).await;
            if events.is_ok() {
                fields.push((key, Value::default()));
                continue;
            }
            // The error can wait, because bad syntax or a later version would explain it.
            cursor = start;
        }
        let value = cursor.value(pace).await?;
        if let ("version", Ok(version @ 2..)) = (&*key, value.whole()) {
            return Err(newer("scenario", version));
        }
        fields.push((key, value));
    }
    cursor.end()?;
    let scenario = to_struct::<ScenarioJson>(&fields)?.validate(pace).await?;
    Ok(Scenario { events: events?, ..scenario })
}

async fn read_events(list: &mut Cursor<'_>, pace: &Pace) -> Result<Vec<Event>> {
    let mut events = Vec::new();
    while list.has_element()? {
        push_event(read_event(list, pace).await, &mut events)?;
        list.report(pace);
    }
    Ok(events)
}

pub fn newer(what: &str, version: u32) -> Error {
    let message = format!(
        "the {what} is from a newer version: it has version {version}, and this release reads \
         version 1"
    );
    Error::new(ErrorKind::NewerVersion, message)
}

/// Appends an event, or names its place in the error.
pub fn push_event(event: Result<Event>, events: &mut Vec<Event>) -> Result<()> {
    check_count(events.len() + 1, MAX_EVENTS, "events")?;
    events.push(event.map_err(|error| at_event(events.len(), error))?);
    Ok(())
}

pub async fn read_event(cursor: &mut Cursor<'_>, pace: &Pace) -> Result<Event> {
    to_struct::<EventJson>(&cursor.fields(pace).await?)?.validate()
}

impl ScenarioJson<'_> {
    /// The scenario without its events.
    async fn validate(self, pace: &Pace) -> Result<Scenario> {
        if self.version.optional("version", Value::whole)? == Some(0) {
            return Err(Error::invalid("version must be 1, not 0"));
        }
        let eta = required(self.eta.optional("eta", Value::exact)?, "eta")?;
        let f = required(self.f.optional("f", Value::whole)?, "f")?;
        let algorithm = self.algorithm.optional("algorithm", Value::text)?;
        let algorithm = algorithm.as_deref().unwrap_or(Algorithm::default().name());
        let classes = self.classes.optional("classes", Value::whole)?.unwrap_or(PAPER_CLASSES);
        let mut scenario = Scenario {
            params: Params::new(eta, f)?,
            capacity: self.capacity.optional("capacity", Value::exact)?.unwrap_or(Exact::ONE),
            algorithm: Algorithm::named(algorithm, classes)?,
            beyond_f: self.beyond_f.optional("beyondF", Value::flag)?.unwrap_or(false),
            title: self.title.optional("title", Value::text)?.map(String::from),
            caption: self.caption.optional("caption", Value::text)?.map(String::from),
            ..Scenario::default()
        };
        if !self.packing.is_null() {
            let packing = read_packing(self.packing, pace).await;
            scenario.packing = Some(packing.map_err(|error| error.at("packing"))?);
        }
        self.events.optional("events", Value::list)?;
        Ok(scenario)
    }
}

impl EventJson<'_> {
    fn validate(self) -> Result<Event> {
        let name = self.name.optional("name", Value::text)?.map(Box::from);
        let add = self.add.optional("size", Value::exact)?;
        let fail = self.fail.optional("bin", Value::whole)?;
        let recover = self.recover.optional("bin", Value::whole)?;
        let message = match (add, fail, recover, name) {
            (Some(size), None, None, name) => return Ok(Event::Add { size, name }),
            (None, Some(bin), None, None) => return Ok(Event::Fail(bin)),
            (None, None, Some(bin), None) => return Ok(Event::Recover(bin)),
            (None, None, None, _) => "add, fail or recover is missing",
            (None, None, ..) | (None, _, None, _) => "only an add has a name",
            _ => "an event has only one of add, fail and recover",
        };
        Err(Error::invalid(message))
    }
}

async fn read_packing(value: Value<'_>, pace: &Pace) -> Result<ManualPacking> {
    let json: PackingJson = to_struct(&Cursor::new(value.0).fields(pace).await?)?;
    let mut packing = ManualPacking::default();
    let mut items = json.items.list().map_err(|error| error.at("items"))?;
    while items.has_element()? {
        let index = packing.items.len();
        check_count(index + 1, MAX_PACKING_ITEMS, "items")?;
        let replicas =
            async { to_struct::<ReplicasJson>(&items.fields(pace).await?)?.validate(pace).await };
        packing.items.push(replicas.await.map_err(|error| at_item(index, error))?);
    }
    let failed = read_bins(json.failed, pace).await.map_err(|error| error.at("failed"))?;
    for bin in failed.into_iter().flatten() {
        if packing.failed.contains(bin) {
            return Err(Error::invalid(format!("bin {} has failed twice", bin.number())));
        }
        packing.failed.toggle(bin);
    }
    Ok(packing)
}

impl ReplicasJson<'_> {
    pub async fn validate(self, pace: &Pace) -> Result<Replicas> {
        let primary = self.primary.optional("primary", bin)?;
        let standbys = read_bins(self.standbys, pace).await;
        Ok(Replicas { primary, standbys: standbys.map_err(|error| error.at("standbys"))? })
    }
}

async fn read_bins(value: Value<'_>, pace: &Pace) -> Result<Vec<Option<BinId>>> {
    let (mut list, mut bins) = (value.list()?, Vec::new());
    while list.has_element()? {
        check_count(bins.len() + 1, MAX_EDITABLE_BINS, "bins")?;
        let value = list.value(pace).await?;
        bins.push(if value.is_null() { None } else { Some(bin(value)?) });
    }
    Ok(bins)
}

fn bin(value: Value) -> Result<BinId> {
    let bin = BinId::new(value.whole()?);
    bin.ok_or_else(|| Error::invalid("there is no bin 0: bins are numbered from 1"))
}
