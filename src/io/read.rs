//! Reads scenario JSON, version 1.

use super::encoding::decode;
use super::json::{Json, required};
use super::setup::Setup;
use crate::error::{Error, ErrorKind, Result};
use crate::job::{Pace, finish};
use crate::limits::{MAX_EVENTS, MAX_OWN_BINS, MAX_PACKING_ITEMS};
use crate::model::{BinId, ManualPacking, Replicas};
use crate::scenario::at_event;
use crate::scenario::rules::{self, at_item, check_count};
use crate::scenario::{Event, Scenario};

pub const FIELDS: &[&str] = &[
    "version",
    "eta",
    "f",
    "capacity",
    "algorithm",
    "classes",
    "beyondF",
    "events",
    "title",
    "caption",
    "packing",
];

impl Scenario {
    /// Reads a scenario file. Sizes are checked now, and bin numbers when the events run.
    pub fn from_json(text: &str) -> Result<Self> {
        finish(async |pace| read_scenario(text.as_bytes(), pace).await)
    }
}

pub async fn read_scenario(bytes: &[u8], pace: &Pace) -> Result<Scenario> {
    let (text, _) = decode(bytes, pace).await?;
    let scenario = read_unchecked(&text, pace).await?;
    rules::check(&scenario, pace).await?;
    Ok(scenario)
}

pub async fn read_unchecked(text: &str, pace: &Pace) -> Result<Scenario> {
    match read_fields(&mut Json::new(text), pace).await {
        Err(error) if error.kind() != ErrorKind::TooLarge => {
            Err(check_envelope(&mut Json::new(text), pace).await.err().unwrap_or(error))
        }
        result => result,
    }
}

/// Broken JSON or a later version, wherever it shows, explains a refusal better than a field does.
async fn check_envelope(json: &mut Json<'_>, pace: &Pace) -> Result<()> {
    if json.peek() != Some(b'{') {
        return json.skip(pace).await;
    }
    json.object(FIELDS)?;
    while let Some(key) = json.key()? {
        match json.clone().whole() {
            Ok(version @ 2..) if key == "version" => return Err(newer("scenario", version)),
            _ => json.skip(pace).await?,
        }
    }
    json.end()
}

pub fn newer(what: &str, version: u32) -> Error {
    let message = format!(
        "the {what} is from a newer version: it has version {version}, and this release reads \
         version 1"
    );
    Error::new(ErrorKind::NewerVersion, message)
}

async fn read_fields(json: &mut Json<'_>, pace: &Pace) -> Result<Scenario> {
    let (mut setup, mut events) = (Setup::default(), Vec::new());
    let (mut title, mut caption, mut packing) = (None, None, None);
    let mut fields = json.object(FIELDS).map_err(|error| error.at("the scenario"))?;
    while let Some(field) = json.field(&mut fields)? {
        let at_field = |error: Error| error.at(field);
        match field {
            "version" => match json.whole().map_err(at_field)? {
                1 => {}
                other => return Err(Error::invalid(format!("version must be 1, not {other}"))),
            },
            "title" => title = Some(json.text().map_err(at_field)?.into()),
            "caption" => caption = Some(json.text().map_err(at_field)?.into()),
            "packing" => packing = Some(read_packing(json).map_err(at_field)?),
            "events" => {
                json.list().map_err(at_field)?;
                while json.entry()? {
                    push_event(read_event(json), &mut events)?;
                    json.step(pace).await;
                }
            }
            _ => setup.read(field, json).map(drop)?,
        }
    }
    json.end()?;
    Ok(Scenario { events, title, caption, packing, ..setup.scenario()? })
}

/// Appends the event just read, or names its place in the error.
pub fn push_event(event: Result<Event>, events: &mut Vec<Event>) -> Result<()> {
    check_count(events.len() + 1, MAX_EVENTS, "events")?;
    events.push(event.map_err(|error| at_event(events.len(), error))?);
    Ok(())
}

pub fn read_event(json: &mut Json) -> Result<Event> {
    let (mut event, mut given_name) = (None, None);
    let mut fields = json.object(&["add", "name", "fail", "recover"])?;
    while let Some(field) = json.field(&mut fields)? {
        let action = match field {
            "name" => {
                given_name = Some(json.text().map_err(|error| error.at(field))?.into());
                continue;
            }
            "add" => Event::add(json.exact().map_err(|error| error.at("size"))?),
            "fail" => Event::Fail(json.whole().map_err(|error| error.at("bin"))?),
            _ => Event::Recover(json.whole().map_err(|error| error.at("bin"))?),
        };
        if event.replace(action).is_some() {
            return Err(Error::invalid("an event has only one of add, fail and recover"));
        }
    }
    match required(event, "add, fail or recover")? {
        Event::Add { size, .. } => Ok(Event::Add { size, name: given_name }),
        _ if given_name.is_some() => Err(Error::invalid("only an add has a name")),
        event => Ok(event),
    }
}

fn read_packing(json: &mut Json) -> Result<ManualPacking> {
    let mut packing = ManualPacking::default();
    let mut fields = json.object(&["items", "failed"])?;
    while let Some(field) = json.field(&mut fields)? {
        if field == "failed" {
            for bin in read_bins(json).map_err(|error| error.at(field))?.into_iter().flatten() {
                if packing.failed.contains(bin) {
                    return Err(Error::invalid(format!("bin {} has failed twice", bin.number())));
                }
                packing.failed.toggle(bin);
            }
            continue;
        }
        json.list().map_err(|error| error.at(field))?;
        while json.entry()? {
            let index = packing.items.len();
            check_count(index + 1, MAX_PACKING_ITEMS, "items")?;
            packing.items.push(read_replicas(json).map_err(|error| at_item(index, error))?);
        }
    }
    Ok(packing)
}

fn read_replicas(json: &mut Json) -> Result<Replicas> {
    let mut replicas = Replicas::default();
    let mut fields = json.object(&["primary", "standbys"])?;
    while let Some(field) = json.field(&mut fields)? {
        read_replica_field(field, json, &mut replicas)?;
    }
    Ok(replicas)
}

/// Reads the value of `primary` or of `standbys`.
pub fn read_replica_field(field: &str, json: &mut Json, replicas: &mut Replicas) -> Result<()> {
    match field {
        "primary" => json.bin().map(|bin| replicas.primary = bin),
        _ => read_bins(json).map(|bins| replicas.standbys = bins),
    }
    .map_err(|error| error.at(field))
}

fn read_bins(json: &mut Json) -> Result<Vec<Option<BinId>>> {
    let mut bins = Vec::new();
    json.list()?;
    while json.entry()? {
        check_count(bins.len() + 1, MAX_OWN_BINS, "bins")?;
        bins.push(json.bin()?);
    }
    Ok(bins)
}
