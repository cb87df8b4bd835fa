//! The form that people type: `eta=2&f=2&items=0.4,0.6,1/3&fail=1`.

use crate::error::{Error, Result, quoted};
use crate::io::json::{repeated_field, unknown_field};
use crate::io::number::{typed_size, whole_number};
use crate::job::Pace;
use crate::limits::PAPER_CLASSES;
use crate::model::{Exact, Params, check_size};
use crate::placement::Algorithm;
use crate::scenario::rules::at_item;
use crate::scenario::{Event, Scenario};

pub const KEYS: &[&str] =
    &["eta", "f", "capacity", "algorithm", "classes", "beyondF", "items", "fail"];

type Pairs<'a> = [(&'a str, Option<&'a str>)];

/// All the items arrive, and then the bins fail.
pub async fn read(pairs: &Pairs<'_>, pace: &Pace) -> Result<Scenario> {
    check_keys(pairs).map_err(|error| error.at("in the link"))?;
    let default = Scenario::default();
    let eta = value(pairs, "eta", str::parse)?.unwrap_or(default.params.eta());
    let f = value(pairs, "f", whole_number)?.unwrap_or(default.params.f() as u32);
    let capacity = value(pairs, "capacity", str::parse)?.unwrap_or(Exact::ONE);
    let algorithm = value(pairs, "algorithm", Ok)?.unwrap_or(default.algorithm.name());
    let classes = value(pairs, "classes", whole_number)?.unwrap_or(PAPER_CLASSES);
    let beyond_f = value(pairs, "beyondF", flag)?.unwrap_or(false);
    let (params, algorithm) = (Params::new(eta, f)?, Algorithm::named(algorithm, classes)?);

    let mut events = Vec::new();
    for key in ["items", "fail"] {
        let entries = value(pairs, key, Ok)?.unwrap_or_default().split([',', ';', ' ']);
        for entry in entries.filter(|entry| !entry.is_empty()) {
            events.push(match key {
                "items" => typed_size(entry, capacity)
                    .and_then(|size| check_size(size, capacity).map(|()| Event::add(size)))
                    .map_err(|error| at_item(events.len(), error))?,
                _ => Event::Fail(whole_number(entry).map_err(|error| error.at(key))?),
            });
            pace.tick(1).await;
        }
    }
    Ok(Scenario { params, capacity, algorithm, beyond_f, events, ..default })
}

fn check_keys(pairs: &Pairs) -> Result<()> {
    for (index, (key, _)) in pairs.iter().enumerate() {
        if !KEYS.contains(key) {
            return Err(unknown_field(key, KEYS));
        } else if pairs[..index].iter().any(|(earlier, _)| earlier == key) {
            return Err(repeated_field(key));
        }
    }
    Ok(())
}

fn value<'a, T>(pairs: &Pairs<'a>, key: &str, read: fn(&'a str) -> Result<T>) -> Result<Option<T>> {
    let pair = pairs.iter().find(|(found, _)| *found == key);
    pair.map(|(_, text)| read(text.unwrap_or_default()).map_err(|error| error.at(key))).transpose()
}

fn flag(text: &str) -> Result<bool> {
    match text {
        "" | "1" | "true" => Ok(true),
        "0" | "false" => Ok(false),
        _ => Err(Error::invalid(format!("expected true or false, not {}", quoted(text)))),
    }
}
