//! Sizes and loads as integers over a common denominator.

use super::exact::gcd;
use super::{Exact, Params, wide};
use crate::error::{Error, Result};
use crate::limits::MAX_BIN_LOAD;

/// An item's size as a whole number of grains. See [`Scale`].
pub type Size = u128;

/// Space in a bin. With η = p/q, a grain of primary takes p units and a grain of standby q.
pub type Load = u128;

/// The common denominator of a set of sizes. One part of it is a *grain*: for sizes 1/2 and 1/3
/// the grain is 1/6, and they are stored as 3 and 2.
///
/// No decision may depend on the grain, since a later item can make it smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale {
    params: Params,
    /// Grains in 1 of the user's units.
    per_unit: u128,
    capacity: Size,
}

impl Scale {
    /// The coarsest scale that measures `capacity`.
    pub fn new(params: Params, capacity: Exact) -> Result<Self> {
        if capacity == Exact::ZERO {
            return Err(Error::invalid("the capacity must be above 0"));
        }
        let scale = Self { params, per_unit: capacity.denom(), capacity: capacity.numer() };
        scale.finer(1).ok_or_else(|| {
            Error::too_large(format!("the capacity {capacity} has too many digits to hold exactly"))
        })
    }

    /// The coarsest refinement that also measures `size`, which must be a valid item size.
    pub fn covering(self, size: Exact) -> Result<Self> {
        if self.measure(size).is_some() {
            return Ok(self);
        }
        check_size(size, self.exact(self.capacity))?;
        self.finer(size.denom() / gcd(self.per_unit, size.denom())).ok_or_else(|| {
            Error::too_large(format!(
                "size {size} cannot be held exactly: the common denominator of the sizes, \
                 times the numerator of η, would pass 10^32"
            ))
        })
    }

    fn finer(self, factor: u128) -> Option<Self> {
        let capacity = self.capacity.checked_mul(factor)?;
        let per_unit = self.per_unit.checked_mul(factor)?;
        let fits = capacity.checked_mul(self.params.eta().numer())? <= MAX_BIN_LOAD;
        fits.then_some(Self { per_unit, capacity, ..self })
    }

    /// `size` in grains, if it is a valid item size and a whole number of them.
    pub fn measure(&self, size: Exact) -> Option<Size> {
        let factor = wide::div(self.per_unit, size.denom());
        let grains = size.numer().checked_mul(factor)?;
        let whole = wide::mul(factor, size.denom()) == self.per_unit;
        (whole && (1..=self.capacity).contains(&grains)).then_some(grains)
    }

    /// `size` in the user's units.
    pub fn exact(&self, size: Size) -> Exact {
        Exact::new(size, self.per_unit)
    }

    /// `size` as a share of one bin.
    pub fn share_of_bin(&self, size: Size) -> Exact {
        Exact::new(size, self.capacity)
    }

    pub fn params(&self) -> Params {
        self.params
    }

    pub fn capacity(&self) -> Size {
        self.capacity
    }

    /// The load of a full bin.
    pub fn full(&self) -> Load {
        self.primary(self.capacity)
    }

    pub fn primary(&self, size: Size) -> Load {
        wide::mul(size, self.params.eta().numer())
    }

    pub fn standby(&self, size: Size) -> Load {
        wide::mul(size, self.params.eta().denom())
    }

    /// What a standby gains when it is promoted.
    pub fn growth(&self, size: Size) -> Load {
        wide::mul(size, self.params.eta().numer() - self.params.eta().denom())
    }

    /// `load` as a share of one bin.
    pub fn level(&self, load: Load) -> Exact {
        Exact::new(load, self.full())
    }
}

/// Checks that an item's size is above 0 and at most the capacity.
pub fn check_size(size: Exact, capacity: Exact) -> Result<()> {
    if size == Exact::ZERO {
        Err(Error::invalid("a size must be above 0"))
    } else if size > capacity {
        Err(Error::invalid(format!("size {size} is above the capacity {capacity}")))
    } else {
        Ok(())
    }
}
