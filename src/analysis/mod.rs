//! Checks packings, weighs them, bounds the optimum, and searches for the best packing.

#[cfg(test)]
pub mod brute_force;
mod checker;
mod constant;
#[cfg(test)]
mod demotion_tests;
mod lower_bound;
mod optimum;
mod ratio;
mod serve;
mod survival;
mod verify;
mod weight;

pub use checker::{check, check_state};
pub use constant::additive_constant;
pub use lower_bound::{LowerBound, Tally, lower_bound};
pub use optimum::{Optimum, OptimumSearch, optimum};
#[cfg(not(feature = "split"))]
pub use ratio::ProvenRatio;
pub use ratio::{ONLINE_BOUNDS, OnlineBound, reached_ratio, split_ratio};
pub use ratio::{Role, Weighed, proven_ratio, weigh_bin};
pub use serve::serve;
pub use verify::{Verdict, verify};
pub use weight::Weights;
