//! The heaviest bin that keeps its reserve, under given weights, by branch and bound.
//!
//! All arithmetic is in integers. Sizes are rounded down and weights up, so a bin can only appear
//! heavier than it is. Whether a nearly full bin fits is decided with exact fractions.

use num_integer::Integer;

use super::Role;
use crate::model::{Class, Exact, Grid, Params};
use crate::placement::Classes;

/// Sizes and weights are counted in billionths. No weight is above 2, so products fit 64 bits.
pub const ONE: i64 = 1_000_000_000;
/// The most nodes in one search, which runs without a pause.
const MAX_NODES: usize = 200_000;

/// A regular class. Its replicas are heaviest for their size when they are just above its limit.
pub struct SizeClass {
    pub grid: Grid,
    primary: Exact,
    standby: Exact,
    /// The same two sizes in billionths, rounded down.
    rounded: [i64; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Replica {
    /// An index into the classes, which run from the largest items down.
    pub class: usize,
    pub role: Role,
}

/// For each class, the weights of a primary and of a standby.
pub type ClassWeights = [[i64; 2]];

/// The regular replicas in a bin. Small ones fill the rest, except for the reserve.
#[derive(Clone, Debug, Default)]
pub struct Bin {
    /// If there are standbys, the largest comes first.
    pub replicas: Vec<Replica>,
    pub weight: i64,
}

/// The search passed its limit on nodes.
pub struct TooHard;

pub struct Knapsack {
    pub classes: Vec<SizeClass>,
    /// The weight of small replicas per unit of size, rounded up.
    density: i64,
    /// The nodes visited by the last search.
    pub nodes: usize,
}

/// A replica that could be added, and how much more it weighs than small ones in its place.
#[derive(Clone, Copy)]
struct Candidate {
    replica: Replica,
    size: i64,
    gain: i64,
}

impl SizeClass {
    /// The size that a replica of this class is just above.
    pub fn size(&self, role: Role) -> Exact {
        if role == Role::Primary { self.primary } else { self.standby }
    }
}

impl Knapsack {
    pub fn new(params: Params, classes: &Classes, small_density: Exact) -> Self {
        let billionths = |value: Exact| value.numer() * ONE as u128;
        let class = |grid| {
            let (primary, _) = classes.limits(Class::Regular(grid));
            let standby = primary.checked_div(params.eta()).expect("η has at most 11 digits");
            let rounded = [primary, standby].map(|size| (billionths(size) / size.denom()) as i64);
            SizeClass { grid, primary, standby, rounded }
        };
        let density = billionths(small_density).div_ceil(small_density.denom()) as i64;
        Self { classes: classes.grids().map(class).collect(), density, nodes: 0 }
    }

    /// Every class that a bin's largest standby can have, after `None` for a bin with no standby.
    pub fn largest_standbys(&self) -> impl Iterator<Item = Option<usize>> + use<> {
        [None].into_iter().chain((0..self.classes.len()).map(Some))
    }

    /// The heaviest bin with this largest standby, if one weighs more than `to_beat`.
    pub fn heaviest(
        &mut self,
        weights: &ClassWeights,
        largest_standby: Option<usize>,
        to_beat: i64,
    ) -> Result<Option<Bin>, TooHard> {
        let (mut bin, mut room) = (Bin { replicas: Vec::new(), weight: self.density }, ONE);
        if let Some(class) = largest_standby {
            // With its reserve, the largest standby takes as much room as its primary would.
            let size = self.classes[class].rounded[Role::Primary as usize];
            bin.replicas.push(Replica { class, role: Role::Standby });
            bin.weight += weights[class][Role::Standby as usize] - self.filling(size);
            room -= size;
        }
        let candidates = self.candidates(weights, largest_standby);
        let mut best = Bin { replicas: Vec::new(), weight: to_beat };
        self.nodes = 0;
        self.extend(&mut bin, room, &candidates, &mut best)?;
        Ok((best.weight > to_beat).then_some(best))
    }

    /// The replicas that outweigh small ones, by falling gain per unit of size.
    fn candidates(&self, weights: &ClassWeights, largest_standby: Option<usize>) -> Vec<Candidate> {
        let count = self.classes.len();
        let primaries = (0..count).map(|class| Replica { class, role: Role::Primary });
        let standbys = (largest_standby.unwrap_or(count)..count)
            .map(|class| Replica { class, role: Role::Standby });
        let candidate = |replica @ Replica { class, role }| {
            let size = self.classes[class].rounded[role as usize];
            Candidate { replica, size, gain: weights[class][role as usize] - self.filling(size) }
        };
        let mut candidates: Vec<_> = primaries.chain(standbys).map(candidate).collect();

        // A replica is of no use if a smaller one gains as much.
        candidates.sort_by_key(|candidate| candidate.size);
        let mut most = 0;
        candidates.retain(|candidate| {
            let is_useful = candidate.gain > most;
            most = most.max(candidate.gain);
            is_useful
        });
        candidates.sort_by(|a, b| (b.gain * a.size).cmp(&(a.gain * b.size)));
        candidates
    }

    fn extend(
        &mut self,
        bin: &mut Bin,
        room: i64,
        candidates: &[Candidate],
        best: &mut Bin,
    ) -> Result<(), TooHard> {
        if bin.weight > best.weight {
            best.clone_from(bin);
        }
        for (first, &Candidate { replica, size, gain }) in candidates.iter().enumerate() {
            if room * gain <= (best.weight - bin.weight) * size {
                break;
            }
            self.nodes += 1;
            if self.nodes > MAX_NODES {
                return Err(TooHard);
            }
            bin.replicas.push(replica);
            if self.fits(&bin.replicas, room - size) {
                bin.weight += gain;
                self.extend(bin, room - size, &candidates[first..], best)?;
                bin.weight -= gain;
            }
            bin.replicas.pop();
        }
        Ok(())
    }

    /// Replicas are strictly above their class limits, so they fit only if some room is left.
    /// Rounding has added less than a billionth to `room` for each of them.
    fn fits(&self, replicas: &[Replica], room: i64) -> bool {
        room >= replicas.len() as i64 || room > 0 && self.room(replicas) != Some(Exact::ZERO)
    }

    /// What the replicas and the reserve leave free, or `None` if that outgrows 128 bits.
    pub fn room(&self, replicas: &[Replica]) -> Option<Exact> {
        let mut room = Exact::ONE;
        for size in self.spaces(replicas).map(|(class, role)| class.size(role)) {
            let divisor = room.denom().gcd(&size.denom());
            let denom = (room.denom() / divisor).checked_mul(size.denom())?;
            let [left, taken] = [room, size].map(|part| denom / part.denom() * part.numer());
            room = Exact::new(left.saturating_sub(taken), denom);
        }
        Some(room)
    }

    /// The same in billionths, rounded up.
    pub fn rounded_room(&self, replicas: &[Replica]) -> i64 {
        ONE - self.spaces(replicas).map(|(class, role)| class.rounded[role as usize]).sum::<i64>()
    }

    /// The role by which each replica takes room: the largest standby counts as a primary.
    fn spaces(&self, replicas: &[Replica]) -> impl Iterator<Item = (&SizeClass, Role)> {
        replicas.iter().enumerate().map(|(place, replica)| {
            (&self.classes[replica.class], if place == 0 { Role::Primary } else { replica.role })
        })
    }

    /// The weight of small replicas of this total size, rounded down.
    pub fn filling(&self, size: i64) -> i64 {
        size * self.density / ONE
    }
}
