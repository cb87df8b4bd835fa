//! The data model: exact sizes, parameters, and a packing with its teams and shares.

mod exact;
mod group;
mod ids;
mod outage;
mod packing;
mod params;
mod plan;
mod replicas;
mod scale;
pub mod wide;

pub use exact::Exact;
pub use group::{Class, Grid, Group, GroupKind, Progress};
pub use ids::{BinId, GroupId, ItemId, ShareId, TeamId};
pub use outage::Outage;
pub use packing::Packing;
pub use params::Params;
pub use plan::{GroupChange, Plan};
pub use replicas::{ManualPacking, Replicas};
pub use scale::{Load, Scale, Size, check_size};
pub use wide::mul_div;
