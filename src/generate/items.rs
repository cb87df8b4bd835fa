//! Seeded items, drawn in integer arithmetic so that a seed gives the same sizes everywhere.

use crate::error::{Error, Result};
use crate::job::Pace;
use crate::limits::{MAX_ITEMS, PAPER_CLASSES};
use crate::model::{Class, Exact, Grid, Scale};
use crate::placement::Classes;
use crate::random::Random;
use crate::scenario::rules::check_count;
use crate::scenario::{Event, Scenario};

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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::io::decode_link;
    use crate::job::finish;

    fn uniform(low: &str, high: &str) -> Generator {
        Generator::Uniform { low: low.parse().unwrap(), high: high.parse().unwrap() }
    }

    fn draw(generator: Generator, setup: &str, count: usize) -> Result<Scenario> {
        let scenario = decode_link(setup)?;
        let events = finish(async |pace| generator.generate(&scenario, count, 1, pace).await)?;
        Ok(Scenario { events, ..scenario })
    }

    #[test]
    fn a_uniform_range_is_covered_in_round_steps() {
        for (generator, setup, expected) in [
            (uniform("20", "100"), "capacity=150", "81 from 20 to 100"),
            (uniform("0", "1"), "capacity=1", "100 from 0.01 to 1"),
            (uniform("1/3", "2/3"), "capacity=1", "33 from 0.34 to 0.66"),
            (uniform("1/3", "1/3"), "capacity=1", "1 from 1/3 to 1/3"),
            (Generator::Small, "eta=2", "153 from 0.001 to 0.153"),
        ] {
            let mut sizes: Vec<Exact> = draw(generator, setup, 3_000).unwrap().sizes().collect();
            sizes.sort();
            sizes.dedup();
            let last = sizes.len() - 1;
            assert_eq!(format!("{} from {} to {}", last + 1, sizes[0], sizes[last]), expected);
        }
    }

    #[test]
    fn a_class_generator_stays_in_its_class() {
        for setup in ["eta=1", "eta=2&capacity=150", "eta=1.000000001&capacity=1/3", "eta=100"] {
            let scenario = decode_link(setup).unwrap();
            let classes = Classes::new(&Scale::new(scenario.params, scenario.capacity).unwrap(), 7);
            let regular = classes.grids().map(|at| (Generator::OneClass(at), Class::Regular(at)));
            for (generator, class) in regular.chain([(Generator::Small, Class::Small)]) {
                let drawn = draw(generator, setup, 100).unwrap();
                let scale = finish(async |pace| drawn.scale(pace).await).unwrap();
                let class_of = |size| Classes::new(&scale, 7).of(scale.measure(size).unwrap());
                assert!(drawn.sizes().all(|size| class_of(size) == class), "{setup}: {class}");
            }
        }
    }

    #[test]
    fn weibull_sizes_follow_their_distribution() {
        let drawn = draw(Generator::Weibull, "capacity=100", 50_000).unwrap();
        for most in 1..=100 {
            let found = drawn.sizes().filter(|&size| size <= most.into()).count() as f64 / 50_000.0;
            let due = 1.0 - (-((most as f64 + 0.5) / 45.0).powi(3)).exp();
            assert!((found - due).abs() < 0.008, "{most}: {found}, not {due}");
        }
    }

    #[test]
    fn a_seed_gives_the_same_sizes_in_every_release() {
        let sizes = |generator| {
            let drawn = draw(generator, "eta=2", 4).unwrap();
            drawn.sizes().map(|size| size.to_string()).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(
            [sizes(uniform("0", "1")), sizes(Generator::Weibull)],
            ["0.01 0.05 0.55 0.73", "0.79 0.66 0.38 0.31"]
        );
    }

    #[test]
    fn what_cannot_be_drawn_is_refused() {
        for (generator, count, cause) in [
            (uniform("0.5", "0.4"), 1, "the range"),
            (uniform("0", "0"), 1, "the range"),
            (uniform("0.5", "2"), 1, "the range"),
            (uniform("0", "1e-38"), 1, "too many digits"),
            (Generator::OneClass(Grid { i: 1, j: 9 }), 1, "no item is of class (1, 9)"),
            (Generator::Small, usize::MAX, "too many items"),
        ] {
            let message = draw(generator, "eta=2", count).unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        }
    }
}
