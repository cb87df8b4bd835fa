//! Fault-tolerant online bin packing, after Kamali and Nikbakht (arXiv 2107.02922).
//!
//! Each item has a primary replica of size x and f standbys of size x/η. Bins fail and recover
//! while items arrive, and every item stays served as long as at most f bins are down.
//!
//! ```
//! use harmonic_stretch::{Algorithm, Cluster, Params};
//!
//! let params = Params::new("2".parse()?, 2)?;
//! let mut cluster = Cluster::new(params, Algorithm::default(), 100)?;
//! let item = cluster.add(40)?;
//! cluster.fail(1)?;
//! assert_eq!(cluster.serving(item), Some(5));
//! # Ok::<(), harmonic_stretch::Error>(())
//! ```

// Much of the crate serves only the page, so it is the wasm lint run that finds unused code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
// The page is compiled for size. Its build sets `hot_paths` to exempt what runs for every item.
#![cfg_attr(hot_paths, feature(optimize_attribute), allow(stable_features))]

mod error;
mod job;
mod limits;
mod random;

mod model;

mod placement;

mod cluster;

mod analysis;

mod scenario;

mod lesson;

mod explain;

mod figure;

mod study;

mod playground;

#[cfg(target_arch = "wasm32")]
mod api;
#[cfg(target_arch = "wasm32")]
mod ui;

pub use analysis::check;
pub use cluster::Cluster;
pub use error::{Error, ErrorKind};
pub use model::{Exact, Params};
pub use placement::Algorithm;

pub use scenario::{Event, Scenario, decode_link, encode_link};
pub use scenario::{Item, ItemList, ItemOptions, parse_items};
