//! What can be said of a packing: whether it is right, what it weighs, and how far from the best.

mod weight;

pub use weight::Weights;
