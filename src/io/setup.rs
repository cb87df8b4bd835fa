//! The parameters that files, links and requests have in common, as they are being read.

use super::json::{Json, required};
use crate::error::Result;
use crate::limits::PAPER_CLASSES;
use crate::model::{Exact, Params};
use crate::placement::Algorithm;
use crate::scenario::Scenario;

#[derive(Default)]
pub struct Setup {
    pub eta: Option<Exact>,
    pub f: Option<u32>,
    pub capacity: Option<Exact>,
    pub algorithm: Option<String>,
    pub classes: Option<u32>,
    pub beyond_f: bool,
}

impl Setup {
    /// Reads the value of `field` if it is a parameter, and says whether it was.
    pub fn read(&mut self, field: &str, json: &mut Json) -> Result<bool> {
        match field {
            "eta" => json.exact().map(|eta| self.eta = Some(eta)),
            "f" => json.whole().map(|f| self.f = Some(f)),
            "capacity" => json.exact().map(|capacity| self.capacity = Some(capacity)),
            "algorithm" => json.text().map(|name| self.algorithm = Some(name.into())),
            "classes" => json.whole().map(|classes| self.classes = Some(classes)),
            "beyondF" => json.flag().map(|beyond_f| self.beyond_f = beyond_f),
            _ => return Ok(false),
        }
        .map_err(|error| error.at(field))?;
        Ok(true)
    }

    /// A scenario with no events yet.
    pub fn scenario(&self) -> Result<Scenario> {
        let algorithm = self.algorithm.as_deref().unwrap_or(Algorithm::default().name());
        Ok(Scenario {
            params: Params::new(required(self.eta, "eta")?, required(self.f, "f")?)?,
            capacity: self.capacity.unwrap_or(Exact::ONE),
            algorithm: Algorithm::named(algorithm, self.classes.unwrap_or(PAPER_CLASSES))?,
            beyond_f: self.beyond_f,
            ..Scenario::default()
        })
    }
}
