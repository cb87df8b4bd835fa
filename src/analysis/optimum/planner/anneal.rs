//! Simulated annealing that gathers the slack of many bins into a few, until those are empty.
//!
//! Floating point only chooses among moves that fit exactly. It uses nothing but the basic
//! operations, which round alike on every machine.

use std::f64::consts::LN_2;

use super::packing::{PairPacking, Replica, Space};
use crate::analysis::survival::STEPS_PER_UNIT;
use crate::job::Pace;
use crate::random::Random;

/// A round cools from this temperature to 5·10⁻⁵, in equal stages.
const START_TEMPERATURE: f64 = 2e-3;
const STAGES: u64 = 64;
const COOLING: f64 = 0.943;
/// The cost of reserving a whole bin. It draws large standbys together, to share one reserve.
const RESERVE_COST: f64 = 0.1;

/// The steps between two pauses, and the steps that drawing one move counts as.
const BATCH_STEPS: usize = 50_000;
const MOVE_STEPS: usize = 8;
/// The first round has this many batches for each bundle, up to a limit. Each later one has twice
/// as many as the one before.
const BATCHES_PER_BUNDLE: u64 = 4;
const MAX_FIRST_BATCHES: u64 = 2_000;

pub struct Annealer {
    /// The bins that hold something. One that empties is never used again.
    in_use: Vec<usize>,
    random: Random,
    rounds: u32,
    batches_in_round: u64,
    batches_done: u64,
}

/// One side of an exchange: up to two replicas that leave a bin.
struct Side {
    bin: usize,
    replicas: [Replica; 2],
    count: usize,
    load: Space,
}

impl Side {
    fn leaving(&self) -> &[Replica] {
        &self.replicas[..self.count]
    }
}

impl Annealer {
    pub fn new(packing: &PairPacking) -> Self {
        let batches = BATCHES_PER_BUNDLE * packing.bundles() as u64;
        Self {
            in_use: (0..packing.bins.len()).collect(),
            random: Random::new(0),
            rounds: 0,
            batches_in_round: batches.clamp(1, MAX_FIRST_BATCHES),
            batches_done: 0,
        }
    }

    pub fn bins_in_use(&self) -> usize {
        self.in_use.len()
    }

    pub fn rounds(&self) -> u32 {
        self.rounds
    }

    /// Runs one batch of moves.
    pub async fn advance(&mut self, packing: &mut PairPacking, pace: &Pace) {
        let stage = STAGES * self.batches_done / self.batches_in_round;
        let temperature = (0..stage).fold(START_TEMPERATURE, |warmer, _| warmer * COOLING);
        let mut steps = 0;
        while steps < BATCH_STEPS && self.in_use.len() > 1 {
            steps += MOVE_STEPS + self.try_move(packing, temperature);
        }

        self.batches_done += 1;
        pace.report((1000 * self.batches_done / self.batches_in_round) as usize, 1000);
        if self.batches_done == self.batches_in_round {
            self.rounds += 1;
            self.batches_in_round *= 2;
            self.batches_done = 0;
        }
        pace.tick(steps / STEPS_PER_UNIT).await;
    }

    /// Draws an exchange between two bins, and makes it if it fits, is cheap enough and keeps the
    /// pair rule. Returns the steps taken beyond drawing it.
    fn try_move(&mut self, packing: &mut PairPacking, temperature: f64) -> usize {
        let (here, there) = (self.draw(self.in_use.len()), self.draw(self.in_use.len()));
        let (sent, returned) = [(1, 0), (1, 1), (1, 1), (2, 1), (2, 1), (2, 2)][self.draw(6)];
        let a = self.side(packing, self.in_use[here], sent);
        let b = self.side(packing, self.in_use[there], returned);
        let load_after =
            |side: &Side, other: &Side| packing.bins[side.bin].load - side.load + other.load;
        if here == there || load_after(&a, &b).max(load_after(&b, &a)) > packing.full {
            return 0;
        }

        let mut steps = packing.bins[a.bin].replicas.len() + packing.bins[b.bin].replicas.len();
        let mut rise = 0.0;
        for (side, other) in [(&a, &b), (&b, &a)] {
            let kept = packing.reserve_without(side.bin, side.leaving());
            let reserve =
                other.leaving().iter().fold(kept, |most, &new| most.max(packing.growth(new)));
            let slack = packing.full - load_after(side, other) - reserve;
            if slack < 0 {
                return steps;
            }
            rise += cost(packing, reserve, slack)
                - cost(packing, packing.bins[side.bin].reserve, packing.slack(side.bin));
        }
        if rise > 0.0 && rise > temperature * self.exponential() {
            return steps;
        }

        exchange(packing, &a, &b, [a.bin, b.bin]);
        steps += a.count * packing.check_steps(b.bin) + b.count * packing.check_steps(a.bin);
        let mut arrives = |side: &Side, bin| {
            side.leaving().iter().all(|&replica| packing.keeps_pair_rule(replica, bin))
        };
        if !(arrives(&a, b.bin) && arrives(&b, a.bin)) {
            exchange(packing, &a, &b, [b.bin, a.bin]);
        } else if packing.bins[a.bin].replicas.is_empty() {
            self.in_use.swap_remove(here);
        }
        steps
    }

    /// Up to `count` different replicas of `bin`, at random.
    fn side(&mut self, packing: &PairPacking, bin: usize, count: usize) -> Side {
        let held = &packing.bins[bin].replicas;
        let mut side = Side { bin, replicas: Default::default(), count: 0, load: 0 };
        for _ in 0..count {
            let replica = held[self.draw(held.len())];
            if side.count == 0 || side.replicas[0] != replica {
                side.replicas[side.count] = replica;
                side.count += 1;
                side.load += packing.load(replica);
            }
        }
        side
    }

    /// An index below `len`. It is cheaper than `Random::index`, and even enough for this.
    #[inline]
    fn draw(&mut self, len: usize) -> usize {
        ((u64::from(self.random.bits()) * len as u64) >> 32) as usize
    }

    /// About −ln u for a uniform u. The bits of a float are a piecewise linear log₂ of it.
    fn exponential(&mut self) -> f64 {
        let bits = (f64::from(self.random.bits()) + 1.0).to_bits();
        (f64::from(1023 + 32) - bits as f64 / (1u64 << 52) as f64) * LN_2
    }
}

/// Squaring the slack rewards taking it from a nearly full bin and giving it to an emptier one.
fn cost(packing: &PairPacking, reserve: Space, slack: Space) -> f64 {
    let (reserve, slack) =
        (reserve as f64 / packing.full as f64, slack as f64 / packing.full as f64);
    RESERVE_COST * reserve - slack * slack
}

/// Swaps the replicas of `a`, which are in the first of the bins, with those of `b` in the second.
fn exchange(packing: &mut PairPacking, a: &Side, b: &Side, [first, second]: [usize; 2]) {
    for (side, from, to) in [(a, first, second), (b, second, first)] {
        for &replica in side.leaving() {
            packing.remove(replica, from);
            packing.insert(replica, to);
        }
    }
}
