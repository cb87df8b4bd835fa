//! Links, scenario files and item files, through the public API.

mod everyday;
mod files;
mod fixtures;
mod instances;
mod items;
mod links;
mod pack;
mod properties;

use std::fmt::Debug;

use harmonic_stretch::{Error, ErrorKind};

#[track_caller]
fn assert_refused<T: Debug>(result: Result<T, Error>, kind: ErrorKind, cause: &str) {
    let error = result.expect_err(cause);
    assert!(error.kind() == kind && error.to_string().contains(cause), "{cause}: {error:?}");
}
