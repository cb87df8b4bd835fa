//! Seeded items, drawn in integer arithmetic so that a seed gives the same sizes everywhere.

use super::rules::check_count;
use super::{Event, Scenario};
use crate::error::{Error, Result};
use crate::job::Pace;
use crate::limits::{MAX_ITEMS, PAPER_CLASSES};
use crate::model::{Class, Exact, Grid, Scale};
use crate::placement::Classes;
use crate::random::Random;

/// Sizes have the fewest decimals that leave this many to choose from.
const CHOICES: u128 = 20;

/// Certainty, in the fixed point of the Weibull table.
const CERTAIN: u128 = 1 << 62;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Generator {
    /// From `low` to `high`, both included, in the units of the capacity. No size is 0.
    Uniform { low: Exact, high: Exact },
    /// Shape 3 and scale 0.45 of the capacity, cut off at the capacity.
    Weibull,
    /// Uniform over the small class.
    Small,
    /// Uniform over one regular class.
    OneClass(Grid),
}

/// The multiples of `step` from `first` steps to `last`.
struct Ladder {
    step: Exact,
    first: u128,
    last: u128,
}

impl Generator {
    /// `count` arrivals for the capacity, η and classes of `scenario`, whose events do not matter.
    pub async fn generate(
        self,
        scenario: &Scenario,
        count: usize,
        seed: u64,
        pace: &Pace,
    ) -> Result<Vec<Event>> {
        check_count(count, MAX_ITEMS, "items")?;
        let ladder = self.ladder(scenario)?;
        let sizes: Option<Vec<Exact>> = (ladder.first..=ladder.last)
            .map(|steps| ladder.step.checked_mul(Exact::new(steps, 1)))
            .collect();
        let sizes = sizes.ok_or_else(too_fine)?;
        let tail = if self == Self::Weibull { weibull_tail(sizes.len()) } else { Vec::new() };
        let (mut random, mut events) = (Random::new(seed), Vec::with_capacity(count));
        for done in 0..count {
            let index = match self {
                Self::Weibull => {
                    let draw = u128::from(random.between(0, CERTAIN as u64 - 1));
                    tail.partition_point(|&chance| chance > draw)
                }
                _ => random.index(sizes.len()),
            };
            events.push(Event::add(sizes[index]));
            pace.step(done, count).await;
        }
        Ok(events)
    }

    fn ladder(self, scenario: &Scenario) -> Result<Ladder> {
        let Scenario { params, capacity, algorithm, .. } = *scenario;
        let k = algorithm.classes().unwrap_or(PAPER_CLASSES);
        let classes = Classes::new(&Scale::new(params, capacity)?, k);
        let (above, up_to) = match self {
            Self::Uniform { low, high } if low > high || high == Exact::ZERO || high > capacity => {
                return Err(Error::invalid(format!(
                    "the range must run upwards and end above 0, at the capacity {capacity} or \
                     below, not from {low} to {high}"
                )));
            }
            Self::Uniform { low, high } if low == high => {
                return Ok(Ladder { step: low, first: 1, last: 1 });
            }
            Self::Uniform { low, high } => {
                return Ladder::over(low, high, true).ok_or_else(too_fine);
            }
            Self::Weibull => (Exact::ZERO, Exact::ONE),
            Self::Small => classes.limits(Class::Small),
            Self::OneClass(grid) if classes.grids().any(|known| known == grid) => {
                classes.limits(Class::Regular(grid))
            }
            Self::OneClass(grid) => {
                let eta = params.eta();
                return Err(Error::invalid(format!("no item is of class {grid} at η = {eta}")));
            }
        };
        let range = above.checked_mul(capacity).zip(up_to.checked_mul(capacity));
        range.and_then(|(low, high)| Ladder::over(low, high, false)).ok_or_else(too_fine)
    }
}

impl Ladder {
    /// The one whose step is the largest power of ten that leaves enough choice.
    fn over(low: Exact, high: Exact, includes_low: bool) -> Option<Self> {
        let mut step = Exact::new(10u128.pow((high.numer() / high.denom()).max(1).ilog10()), 1);
        loop {
            let (low, high) = (low.checked_div(step)?, high.checked_div(step)?);
            let is_rung = includes_low && low.denom() == 1 && low != Exact::ZERO;
            let first = (low.numer() / low.denom()).checked_add(u128::from(!is_rung))?;
            let last = high.numer() / high.denom();
            if last.saturating_sub(first) >= CHOICES - 1 {
                return Some(Self { step, first, last });
            }
            step = step.checked_div(10.into())?;
        }
    }
}

/// For each k below n, the chance that a size rounds to more than k of n steps.
///
/// That is exp(−((k + ½)/0.45n)³) = q^((2k + 1)³), where q = exp(−1/(0.9n)³) ≈ 1 − 1/(0.9n)³.
fn weibull_tail(n: usize) -> Vec<u128> {
    let q = CERTAIN - CERTAIN * 1000 / (9 * n as u128).pow(3);
    let power = |exponent: usize| {
        (0..usize::BITS).rev().fold(CERTAIN, |so_far, bit| {
            let squared = so_far * so_far / CERTAIN;
            if exponent >> bit & 1 == 1 { squared * q / CERTAIN } else { squared }
        })
    };
    (1..n).map(|k| power((2 * k + 1).pow(3))).collect()
}

fn too_fine() -> Error {
    Error::too_large("sizes in this range need too many digits to hold exactly")
}
