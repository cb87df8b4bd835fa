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

// The modules are in layers: each uses only those listed before it.

/// The error type, and the wording of counts and lists in messages.
mod error;

/// Every stated limit on input.
mod limits;

/// Long work in slices that can be cancelled.
mod job;

/// Seeded random numbers that are the same in every release.
mod random;

/// Exact numbers, typed ids and packings.
mod model;

/// The online algorithms.
mod placement;

/// Arrivals, failures and recoveries.
mod cluster;

/// Checks, bounds, weights and best packings.
mod analysis;

/// A scenario, its events and their validation.
mod scenario;

/// Files, links and lists of items.
mod io;

/// The Rust API for judging and bounding packings.
mod offline;

/// Random items and random failures.
#[cfg(feature = "page")]
mod generate;

/// Stepping through a scenario, revising it, and undo.
#[cfg(feature = "page")]
mod timeline;

/// The engine's decisions as sentences.
#[cfg(feature = "page")]
mod explain;

/// Pictures as trees of SVG nodes.
#[cfg(feature = "page")]
mod figure;

/// Exercises and examples.
#[cfg(feature = "page")]
mod lesson;

/// The measurements behind the charts and tables.
#[cfg(feature = "page")]
mod study;

/// The page's state, with no browser in it.
#[cfg(feature = "page")]
mod app;

/// Yew components and hooks.
#[cfg(feature = "page")]
mod web;

/// The JavaScript API. Its calls cannot wait for a download, so the split page leaves it out.
#[cfg(all(feature = "page", not(feature = "split")))]
mod api;

pub use analysis::check;
pub use cluster::Cluster;
pub use error::{Error, ErrorKind};
pub use model::{Exact, Params};
pub use offline::{Instance, Optimum, Placement, ProvenRatio, Verdict};
pub use offline::{lower_bound, optimum, proven_ratio, verify, weight};
pub use placement::Algorithm;

pub use io::{Item, ItemList, ItemOptions, parse_items};
pub use io::{decode_link, encode_link};
pub use scenario::{Event, Scenario};
