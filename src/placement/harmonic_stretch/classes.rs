//! Size classes, for any number k of them.

use crate::error::{Error, Result};
use crate::limits::{MAX_CLASSES, PAPER_CLASSES};
use crate::model::{Class, Exact, Grid, Scale, Size, mul_div, wide};

#[derive(Clone, Copy, Debug)]
pub struct Classes {
    scale: Scale,
    tau: Exact,
    /// ⌊τ · capacity⌋
    largest_small: Size,
}

impl Classes {
    pub fn new(scale: &Scale, k: u32) -> Self {
        let eta = scale.params().eta();
        let tau = Exact::new(eta.numer(), u128::from(k) * eta.numer() - eta.denom());
        let (largest_small, _) = mul_div(scale.capacity(), tau.numer(), tau.denom());
        Self { scale: *scale, tau, largest_small }
    }

    /// τ = η/(kη − 1), the largest small item as a share of a bin.
    pub fn tau(&self) -> Exact {
        self.tau
    }

    pub fn of(&self, size: Size) -> Class {
        if size <= self.largest_small {
            return Class::Small;
        }
        let scale = &self.scale;
        let i = wide::div(scale.capacity(), size);
        // As many standbys as fit beside the growth of one: ⌊η/x − η + 1⌋.
        let j = wide::div(scale.primary(scale.capacity() - size), scale.standby(size)) + 1;
        Class::Regular(Grid { i: i as u16, j: j as u16 })
    }

    /// The primary sizes in `class` as shares of a bin: above the first, and up to the second.
    pub fn limits(&self, class: Class) -> (Exact, Exact) {
        let Class::Regular(Grid { i, j }) = class else {
            return (Exact::ZERO, self.tau);
        };
        let above = self.primary_limit(i + 1).max(self.standby_limit(j + 1)).max(self.tau);
        (above, self.primary_limit(i).min(self.standby_limit(j)))
    }

    /// The largest item of primary class `i`: 1/i.
    pub fn primary_limit(&self, i: u16) -> Exact {
        Exact::new(1, i.into())
    }

    /// The largest item of standby class `j`, by its primary size: η/(j + η − 1).
    pub fn standby_limit(&self, j: u16) -> Exact {
        let eta = self.scale.params().eta();
        Exact::new(eta.numer(), u128::from(j - 1) * eta.denom() + eta.numer())
    }

    /// The pairs (i, j) that can occur, from the largest items down.
    pub fn grids(&self) -> impl Iterator<Item = Grid> {
        std::iter::successors(Some(Grid::LARGEST), |&grid| {
            let (above, _) = self.limits(Class::Regular(grid));
            (above > self.tau).then(|| Grid {
                i: grid.i + u16::from(above == self.primary_limit(grid.i + 1)),
                j: grid.j + u16::from(above == self.standby_limit(grid.j + 1)),
            })
        })
    }
}

pub fn check_classes(classes: u32) -> Result<()> {
    if (PAPER_CLASSES..=MAX_CLASSES).contains(&classes) {
        return Ok(());
    }
    let range = format!("from {PAPER_CLASSES} to {MAX_CLASSES}");
    Err(Error::invalid(format!("classes must be {range}, not {classes}")))
}
