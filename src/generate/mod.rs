//! Seeded random items and random failures.

mod chaos;
mod items;

pub use chaos::chaos;
pub use items::Generator;
