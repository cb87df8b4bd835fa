//! Numbers, lists and names as the page writes them.

use crate::model::{Exact, GroupKind};

/// `value` to exactly so many places.
pub fn fixed(value: f64, places: usize) -> String {
    format!("{:.places$}", round(value, places))
}

/// `value` to at most so many places.
pub fn rounded(value: f64, places: usize) -> String {
    round(value, places).to_string()
}

/// Halves round away from zero, where `format!` would round them to even. Adding 0 turns −0 into 0.
fn round(value: f64, places: usize) -> f64 {
    let unit = 10f64.powi(places as i32);
    (value * unit).round() / unit + 0.0
}

/// `value` itself where it is a short decimal, and else a rounded one that says so.
pub fn approximate(value: Exact) -> String {
    match 10_000_000 % value.denom() {
        0 => value.to_string(),
        _ => format!("≈{}", significant(value)),
    }
}

/// To three places, or as many more as show three digits.
fn significant(value: Exact) -> String {
    let zeros = (value.denom() / value.numer().max(1)).max(1).ilog10() as usize;
    fixed(value.to_f64(), 3 + zeros.min(15))
}

/// `value` in full, with a decimal beside a fraction: "2/13 ≈ 0.154".
pub fn exactly(value: Exact) -> String {
    match value.to_string() {
        fraction if fraction.contains('/') => format!("{fraction} ≈ {}", significant(value)),
        decimal => decimal,
    }
}

/// For limits and weights such as 1/5, which a decimal would disguise.
pub fn fraction(value: Exact) -> String {
    match value.denom() {
        1 => value.to_string(),
        denom => format!("{}/{denom}", value.numer()),
    }
}

/// The form of a word that agrees with `count`.
pub(super) fn agreeing(count: usize, one: &'static str, several: &'static str) -> &'static str {
    if count == 1 { one } else { several }
}

pub fn group_title(kind: GroupKind) -> String {
    match kind {
        GroupKind::Regular(grid) => return format!("Class {grid}"),
        GroupKind::SmallTeam => "Small",
        GroupKind::SmallPrimary => "Small primaries",
        GroupKind::FitTeam => "Teams",
        GroupKind::FitPrimary => "Primary bins",
        GroupKind::Mirror => "Mirrored set",
    }
    .into()
}
