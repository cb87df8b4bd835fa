//! Seeded properties: what is written is read back, and no bytes upset a reader.

use std::cell::Cell;

use harmonic_stretch::{Algorithm, Event, Exact, Item, Params, Scenario, decode_link, encode_link};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};

use crate::fixtures::{NAMES, fixture};
use crate::items::parse;
use crate::pack::pack;

/// Pieces that mean something to one reader or another.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\n", "\r", " ", "\t", ",", ";", "|", "\"", "'", "#", "//", "/", "%", ".", "-", "e", "0", "1",
    "2", "0,4", "1,250", "size", "name", "total", "é", "\u{a0}", "\u{feff}", "\0", "[", "]", "{",
    "}", ":", "null", "\\", "&", "=", "v1", "1e999999999", "0.30000000000000004",
    "340282366920938463463374607431768211455",
];

/// One of each layout. The fuzzer starts from them too.
const ITEM_FILES: [&str; 5] = [
    include_str!("../fixtures/items/cutting-stock.txt"),
    include_str!("../fixtures/items/list.txt"),
    include_str!("../fixtures/items/or-library.txt"),
    include_str!("../fixtures/items/records.json"),
    include_str!("../fixtures/items/table.csv"),
];

fn config(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

fn fraction(numer: u64, denom: u64) -> Exact {
    format!("{numer}/{denom}").parse().expect("a fraction")
}

/// At most 1.
fn size() -> impl Strategy<Value = Exact> {
    let denom = select(&[1, 3, 7, 1000, 1024, 1_000_000_000_000_000][..]);
    (denom, any::<u64>()).prop_map(|(denom, draw)| fraction(1 + draw % denom, denom))
}

fn name() -> impl Strategy<Value = String> {
    let piece =
        prop_oneof![select(PIECES).prop_map(String::from), any::<char>().prop_map(String::from)];
    vec(piece, 0..5).prop_map(|pieces| pieces.concat())
}

fn scenario() -> impl Strategy<Value = Scenario> {
    let event = prop_oneof![
        size().prop_map(Event::add),
        (size(), name()).prop_map(|(size, name)| Event::Add { size, name: Some(name.into()) }),
        any::<u32>().prop_map(Event::Fail),
        any::<u32>().prop_map(Event::Recover),
    ];
    let algorithm = prop_oneof![
        (7..=43u32).prop_map(|classes| Algorithm::HarmonicStretch { classes }),
        Just(Algorithm::StretchFit),
        Just(Algorithm::MirrorFirstFit),
    ];
    let setup = (6..=600u64, 1..=16u32, 6..6000u64, algorithm, any::<bool>());
    (setup, vec(event, 0..40)).prop_map(|((eta, f, capacity, algorithm, beyond_f), events)| {
        let mut scenario = Scenario::default();
        scenario.params = Params::new(fraction(eta, 6), f).expect("in range");
        (scenario.capacity, scenario.algorithm) = (fraction(capacity, 6), algorithm);
        (scenario.beyond_f, scenario.events) = (beyond_f, events);
        scenario
    })
}

/// Any bytes, a jumble of pieces, or one of `originals` with pieces written over parts of it.
fn mangled(originals: Vec<String>) -> impl Strategy<Value = Vec<u8>> {
    let edits = vec((any::<Index>(), 0..4usize, select(PIECES)), 1..3);
    let edited = (select(originals), edits).prop_map(|(original, edits)| {
        let mut bytes = original.into_bytes();
        for (at, len, piece) in edits {
            let at = at.index(bytes.len());
            bytes.splice(at..bytes.len().min(at + len), piece.bytes());
        }
        bytes
    });
    let jumble = vec(select(PIECES), 0..30).prop_map(|pieces| pieces.concat().into_bytes());
    prop_oneof![1 => vec(any::<u8>(), 0..60), 2 => jumble, 9 => edited]
}

fn fixtures(extension: &str) -> Vec<String> {
    NAMES.map(|name| fixture(name, extension)).into()
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn a_scenario_comes_back_from_its_file_and_its_link(scenario in scenario()) {
        prop_assert_eq!(&Scenario::from_json(&scenario.to_json())?, &scenario);
        let link = encode_link(&scenario)?;
        prop_assert!(link["v1=".len()..].bytes().all(|byte| byte.is_ascii_alphanumeric()));
        prop_assert_eq!(decode_link(&link)?, scenario);
    }

    #[test]
    fn items_come_back_from_a_table(
        items in vec((size(), name()), 1..20),
        delimiter in select(&[",", ";", "\t"][..]),
        ending in select(&["\n", "\r\n", "\r"][..]),
    ) {
        let mut table = format!("name{delimiter}size");
        for (size, name) in &items {
            table += &format!("{ending}\"n{}n\"{delimiter}{size}", name.replace('"', "\"\""));
        }
        let read = parse(table, "")?.items.into_iter().map(|item| (item.size, item.name));
        let written = items.iter().map(|(size, name)| (*size, Some(format!("n{name}n").into())));
        prop_assert_eq!(read.collect::<Vec<_>>(), written.collect::<Vec<_>>());
    }
}

/// Checks each mangled input that `read` accepts. Many must be accepted, and many refused.
fn check_accepted<T, E>(
    originals: Vec<String>,
    read: impl Fn(&[u8]) -> Result<T, E>,
    check: impl Fn(T) -> Result<(), TestCaseError>,
) {
    let accepted = Cell::new(0);
    let outcome = TestRunner::new(config(10_000)).run(&mangled(originals.clone()), |bytes| {
        let Ok(value) = read(&bytes) else { return Ok(()) };
        let is_changed = originals.iter().all(|original| original.as_bytes() != bytes);
        accepted.set(accepted.get() + usize::from(is_changed));
        check(value)
    });
    assert_eq!(outcome.map_err(|error| error.to_string()), Ok(()));
    assert!((100..8_000).contains(&accepted.get()), "{accepted:?} changed inputs were accepted");
}

fn can_be_shared(scenario: Scenario) -> Result<(), TestCaseError> {
    prop_assert_eq!(&Scenario::from_json(&scenario.to_json())?, &scenario);
    prop_assert_eq!(decode_link(&encode_link(&scenario)?)?, scenario);
    Ok(())
}

#[test]
fn any_file_is_refused_or_can_be_shared() {
    let read = |bytes: &[u8]| Scenario::from_json(&String::from_utf8_lossy(bytes));
    check_accepted(fixtures("json"), read, can_be_shared);
}

#[test]
fn any_link_is_refused_or_can_be_shared() {
    let read = |bytes: &[u8]| decode_link(&String::from_utf8_lossy(bytes));
    check_accepted(fixtures("link"), read, can_be_shared);
}

#[test]
fn any_text_under_a_good_checksum_is_refused_or_can_be_shared() {
    let read = |text: &[u8]| decode_link(&pack(text));
    check_accepted(vec![fixture("packed-text", "txt")], read, can_be_shared);
}

#[test]
fn any_bytes_are_refused_or_give_items_that_fit() {
    for options in ["", "capacity=1", "column=column 2", "instance=2"] {
        let read = |bytes: &[u8]| parse(bytes, options);
        check_accepted(ITEM_FILES.map(String::from).into(), read, |list| {
            prop_assert!(!list.items.is_empty() && !list.notes.is_empty());
            for Item { size, .. } in list.items {
                prop_assert!(size > 0.into() && size <= list.capacity.unwrap_or(size));
            }
            Ok(())
        });
    }
}
