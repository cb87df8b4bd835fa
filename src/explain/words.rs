//! Numbers, lists and names as the page writes them.

use crate::model::{Exact, GroupKind};

/// `value` to exactly so many places. Rust's own float formatting would add 20 KB to the page.
pub fn fixed(value: f64, places: usize) -> String {
    let unit = 10u64.pow(places as u32);
    let digits = (value.abs() * unit as f64 + 0.5) as u64;
    let sign = if value < 0.0 && digits > 0 { "-" } else { "" };
    match places {
        0 => format!("{sign}{digits}"),
        _ => format!("{sign}{}.{:0places$}", digits / unit, digits % unit),
    }
}

/// `value` to at most so many places.
pub fn rounded(value: f64, places: usize) -> String {
    let mut text = fixed(value, places);
    if places > 0 {
        text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
    }
    text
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
