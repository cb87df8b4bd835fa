//! The two parameters of the problem.

use super::Exact;
use crate::error::{Error, Result};
use crate::limits::{MAX_ETA, MAX_ETA_DENOMINATOR, MAX_F};

/// η, by which a standby is smaller than its primary, and f, the failures to survive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Params {
    eta: Exact,
    f: u32,
}

impl Params {
    /// Accepts η from 1 to 100 and f from 1 to 16.
    pub fn new(eta: Exact, f: u32) -> Result<Self> {
        if eta < Exact::ONE || eta > Exact::new(MAX_ETA, 1) {
            return Err(Error::invalid(format!("η (eta) must be from 1 to {MAX_ETA}, not {eta}")));
        }
        if eta.denom() > MAX_ETA_DENOMINATOR {
            return Err(Error::too_large(format!(
                "η (eta) = {eta} is too fine; use at most 9 decimals, or a fraction such as 4/3"
            )));
        }
        if !(1..=MAX_F).contains(&f) {
            return Err(Error::invalid(format!("f must be from 1 to {MAX_F}, not {f}")));
        }
        Ok(Self { eta, f })
    }

    /// How many times larger a primary replica is than a standby.
    pub fn eta(self) -> Exact {
        self.eta
    }

    /// The number of standbys an item has, and of failures it must survive.
    pub fn f(self) -> usize {
        self.f as usize
    }
}

impl Default for Params {
    /// η = 2 and f = 2, as in the paper's first example.
    fn default() -> Self {
        Self { eta: 2.into(), f: 2 }
    }
}
