//! The weights of the competitive analysis, as floating point for display.

use crate::limits::PAPER_CLASSES;
use crate::model::{BinId, Class, Exact, Grid, GroupKind, Packing, Scale, Size};
use crate::placement::Classes;

#[derive(Clone, Copy, Debug)]
pub struct Weights {
    scale: Scale,
    classes: Classes,
    small_density: Exact,
}

impl Weights {
    /// The paper's weights for 7 classes; for more, a small replica weighs its size over 1 − 2τ.
    pub fn new(scale: &Scale, k: u32) -> Self {
        let classes = Classes::new(scale, k);
        let small_density = match k {
            PAPER_CLASSES => Exact::new(3, 2),
            _ => least_small_density(&classes),
        };
        Self { scale: *scale, classes, small_density }
    }

    pub fn classes(&self) -> &Classes {
        &self.classes
    }

    /// A small replica's weight per unit of its size.
    pub fn small_density(&self) -> Exact {
        self.small_density
    }

    /// The weights of an item's primary and of one of its standbys.
    pub fn replicas(&self, size: Size) -> (f64, f64) {
        match self.classes.of(size) {
            Class::Regular(grid) => (1.0 / f64::from(grid.i), 1.0 / f64::from(grid.j)),
            Class::Small => {
                let primary =
                    self.small_density.to_f64() * size as f64 / self.scale.capacity() as f64;
                (primary, primary / self.scale.params().eta().to_f64())
            }
        }
    }

    /// The exact weight of one of Harmonic-Stretch's bins. Other bins mix classes and have none.
    pub fn bin(&self, packing: &Packing, bin: BinId) -> Option<Exact> {
        let team = packing.team_of(bin);
        let standbys = team.into_iter().flat_map(|team| packing.shares_on(team));
        let shares = packing.shares_in(bin).chain(standbys);
        match packing.group(packing.group_of(bin)).kind {
            GroupKind::Regular(Grid { i, j }) => {
                Some(Exact::new(shares.count() as u128, if team.is_some() { j } else { i }.into()))
            }
            GroupKind::SmallTeam | GroupKind::SmallPrimary => {
                let (scale, size) =
                    (&self.scale, shares.map(|share| packing.share_size(share)).sum());
                let load = if team.is_some() { scale.standby(size) } else { scale.primary(size) };
                scale.level(load).checked_mul(self.small_density)
            }
            _ => None,
        }
    }

    /// The weight of all f + 1 replicas.
    pub fn item(&self, size: Size) -> f64 {
        let (primary, standby) = self.replicas(size);
        primary + self.scale.params().f() as f64 * standby
    }
}

/// 1/(1 − 2τ): at this density, a small-item bin with less than 2τ free weighs more than 1.
pub(super) fn least_small_density(classes: &Classes) -> Exact {
    let tau = classes.tau();
    Exact::new(tau.denom(), tau.denom() - 2 * tau.numer())
}
