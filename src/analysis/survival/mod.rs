//! Exact search over packings of any shape, which both `verify` and `optimum` are built on.

mod budget;
mod failures;
mod layout;
mod promotions;

pub use budget::{Budget, OutOfBudget, STEPS_PER_UNIT};
pub use failures::FatalSetSearch;
pub use layout::Layout;
pub use promotions::PromotionSearch;
