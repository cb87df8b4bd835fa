//! What can be said of a packing: whether it is right, what it weighs, and how far from the best.

#[cfg(test)]
pub mod brute_force;
mod checker;
mod constant;
mod lower_bound;
mod optimum;
#[allow(dead_code, reason = "for the page")]
mod ratio;
mod survival;
mod verify;
mod weight;

pub use checker::{check, check_state};
pub use constant::additive_constant;
pub use lower_bound::{LowerBound, Tally, lower_bound};
pub use optimum::{Optimum, optimum};
#[allow(unused_imports, reason = "for the page")]
pub use ratio::{ONLINE_BOUNDS, OnlineBound, reached_ratio, split_ratio};
pub use ratio::{ProvenRatio, Role, Weighed, proven_ratio, weigh_bin};
pub use verify::{Verdict, serve, verify};
pub use weight::Weights;
