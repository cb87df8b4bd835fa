//! The form that people type: `eta=2&f=2&items=0.4,0.6,1/3&fail=1`.

use super::Fragment;
use crate::error::{Error, Result, quoted};
use crate::io::number::{typed_size, whole_number};
use crate::io::setup::Setup;
use crate::job::Pace;
use crate::model::{Params, check_size};
use crate::scenario::rules::at_item;
use crate::scenario::{Event, Scenario};

pub const KEYS: &[&str] =
    &["eta", "f", "capacity", "algorithm", "classes", "beyondF", "items", "fail"];

/// All the items arrive, and then the bins fail.
pub async fn read(fragment: &Fragment, pace: &Pace) -> Result<Scenario> {
    let params = Params::default();
    let mut setup =
        Setup { eta: Some(params.eta()), f: Some(params.f() as u32), ..Setup::default() };
    for &key in KEYS {
        if let Some(value) = fragment.option(key) {
            set(&mut setup, key, value).map_err(|error| error.at(key))?;
        }
    }
    let mut scenario = setup.scenario()?;
    let (capacity, events) = (scenario.capacity, &mut scenario.events);
    for key in ["items", "fail"] {
        let entries = fragment.option(key).unwrap_or_default().split([',', ';', ' ']);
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
    Ok(scenario)
}

fn set(setup: &mut Setup, key: &str, value: &str) -> Result<()> {
    match (key, value) {
        ("eta", _) => setup.eta = Some(value.parse()?),
        ("f", _) => setup.f = Some(whole_number(value)?),
        ("capacity", _) => setup.capacity = Some(value.parse()?),
        ("algorithm", _) => setup.algorithm = Some(value.into()),
        ("classes", _) => setup.classes = Some(whole_number(value)?),
        ("beyondF", "" | "1" | "true") => setup.beyond_f = true,
        ("beyondF", "0" | "false") => setup.beyond_f = false,
        ("beyondF", _) => {
            return Err(Error::invalid(format!("expected true or false, not {}", quoted(value))));
        }
        _ => {}
    }
    Ok(())
}
