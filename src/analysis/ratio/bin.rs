//! One bin that a student fills by hand, to try to pass the limit on its weight.

use super::weight_limit;
use crate::analysis::Weights;
use crate::error::{Error, Result};
use crate::model::{Class, Exact, Params, Scale};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Primary,
    Standby,
}

impl Role {
    pub fn name(self) -> &'static str {
        if self == Self::Primary { "primary" } else { "standby" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weighed {
    pub role: Role,
    pub class: Class,
    /// The replica's own size as a share of the bin: x for a primary, x/η for a standby.
    pub size: Exact,
    pub weight: Exact,
}

/// Loads are shares of the bin.
#[derive(Clone, Debug, PartialEq)]
pub struct FilledBin {
    pub replicas: Vec<Weighed>,
    pub load: Exact,
    /// What the largest standby needs in order to be promoted.
    pub reserve: Exact,
    /// What is left beside the load and the reserve.
    pub free: Exact,
    /// The total, for display. It is a sum of unit fractions, which can outgrow 128 bits.
    pub weight: f64,
    /// What the total never reaches: 7/4 with the paper's 7 classes, else the proven ratio.
    pub limit: Exact,
}

/// Weighs replicas, each given by its item's size as a share of a bin, with [`Weights`] for `k`
/// classes. The first that no valid packing could add to those before it is refused.
pub fn weigh_bin(params: Params, k: u32, contents: &[(Role, Exact)]) -> Result<FilledBin> {
    let mut scale = Scale::new(params, Exact::ONE)?;
    for &(_, size) in contents {
        scale = scale.covering(size)?;
    }
    let weights = Weights::new(&scale, k);
    let (mut replicas, mut load, mut reserve, mut total) = (Vec::new(), 0, 0, 0.0);
    for &(role, item) in contents {
        let size = scale.measure(item).expect("the scale covers every size");
        let name = role.name();
        let (space, growth) = match role {
            Role::Primary => (scale.primary(size), 0),
            Role::Standby => (scale.standby(size), scale.growth(size)),
        };
        reserve = growth.max(reserve);
        let (left, size_here) = (scale.full() - load, scale.level(space));
        if space + reserve > left {
            let mut cause = format!("the bin has {} left", scale.level(left));
            if space <= left {
                let reserve = scale.level(reserve);
                cause += &format!(" and must keep {reserve} free to promote its largest standby");
            }
            return Err(Error::invalid(format!("a {name} of {size_here} does not fit: {cause}")));
        }
        load += space;

        let class = weights.classes().of(size);
        let weight = match (class, role) {
            (Class::Regular(grid), Role::Primary) => Exact::new(1, grid.i.into()),
            (Class::Regular(grid), Role::Standby) => Exact::new(1, grid.j.into()),
            (Class::Small, _) => {
                size_here.checked_mul(weights.small_density()).ok_or_else(|| {
                    Error::too_large(format!("size {item} has too many digits to weigh exactly"))
                })?
            }
        };
        total += weight.to_f64();
        replicas.push(Weighed { role, class, size: size_here, weight });
    }
    Ok(FilledBin {
        replicas,
        load: scale.level(load),
        reserve: scale.level(reserve),
        free: scale.level(scale.full() - load - reserve),
        weight: total,
        limit: weight_limit(weights.small_density()),
    })
}
