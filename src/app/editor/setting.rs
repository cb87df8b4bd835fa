//! The parts of a scenario that are typed into a field.

use crate::error::{Error, ErrorKind, Result, quoted};
use crate::io::whole_number;
use crate::limits::MAX_ETA;
use crate::model::{Exact, Params};
use crate::placement::Algorithm;
use crate::scenario::Scenario;
use crate::scenario::rules::check_heading;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Eta,
    F,
    Capacity,
    Classes,
    Title,
    Caption,
}

impl Setting {
    pub fn read(self, scenario: &Scenario) -> String {
        match self {
            Self::Eta => scenario.params.eta().to_string(),
            Self::F => scenario.params.f().to_string(),
            Self::Capacity => scenario.capacity.to_string(),
            Self::Classes => scenario.classes().to_string(),
            Self::Title => scenario.title.clone().unwrap_or_default(),
            Self::Caption => scenario.caption.clone().unwrap_or_default(),
        }
    }

    pub(super) fn write(self, scenario: &mut Scenario, text: &str) -> Result<()> {
        let (text, params) = (text.trim(), scenario.params);
        let unless_empty = || (!text.is_empty()).then(|| text.to_owned());
        match self {
            Self::Eta => scenario.params = Params::new(parse_eta(text)?, params.f() as u32)?,
            Self::F => scenario.params = Params::new(params.eta(), whole_number(text)?)?,
            Self::Capacity => scenario.capacity = text.parse()?,
            Self::Classes => {
                scenario.algorithm =
                    Algorithm::named(scenario.algorithm.name(), whole_number(text)?)?;
            }
            Self::Title => scenario.title = unless_empty(),
            Self::Caption => scenario.caption = unless_empty(),
        }
        check_heading(scenario)
    }
}

pub fn parse_eta(text: &str) -> Result<Exact> {
    text.replace(',', ".").parse().map_err(|error: Error| match error.kind() {
        ErrorKind::Invalid => Error::invalid(format!(
            "{} is not a number from 1 to {MAX_ETA}, such as 2 or 3/2",
            quoted(text)
        )),
        _ => error,
    })
}
