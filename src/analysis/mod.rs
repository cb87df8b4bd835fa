//! What can be said of a packing: whether it is right, what it weighs, and how far from the best.

mod checker;
mod constant;
mod weight;

pub use checker::{check, check_state};
pub use constant::additive_constant;
pub use weight::Weights;
