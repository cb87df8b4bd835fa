//! Scenarios: what they are, and how they travel.

mod script;

pub use script::{Event, Scenario};
