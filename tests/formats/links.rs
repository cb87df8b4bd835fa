//! What a link survives, and what it is refused for.

use harmonic_stretch::ErrorKind::{CutOff, Damaged, Invalid, NewerVersion, TooLarge};
use harmonic_stretch::{Event, Exact, Scenario, decode_link, encode_link};
use rand_core::RngCore;
use rand_pcg::Pcg32;

use crate::assert_refused;
use crate::fixtures::fixture;

fn packed() -> String {
    fixture("every-field", "link").trim().into()
}

fn with_sizes(capacity: u64, sizes: impl Iterator<Item = Exact>) -> Scenario {
    let mut scenario = Scenario::default();
    (scenario.capacity, scenario.events) = (capacity.into(), sizes.map(Event::add).collect());
    scenario
}

#[test]
fn a_hundred_three_digit_sizes_take_under_600_characters() {
    for seed in 0..50 {
        let mut random = Pcg32::new(seed, 0);
        for (capacity, prefix) in [(1, "0."), (1000, ""), (100, "")] {
            let sizes = (0..100).map(|_| match 100 + random.next_u32() % 900 {
                digits if capacity == 100 => format!("{digits}/10").parse().unwrap(),
                digits => format!("{prefix}{digits}").parse().unwrap(),
            });
            let link = encode_link(&with_sizes(capacity, sizes)).unwrap();
            assert!(link.len() < 600, "{} characters", link.len());
        }
    }
}

#[test]
fn a_link_survives_mail_and_markdown() {
    let link = packed();
    let (start, end) = link.split_at(70);
    for mangled in [
        format!("https://example.org/a?b=%23c#{link}"),
        format!("https://example.org/%23{}", link.replace('=', "%3D")),
        format!("#{start}\r\n  {end}"),
        format!("{start}%20{end}"),
        format!("{link})."),
        format!("embed&amp;{link}&amp;step=2"),
        format!("{link}&ste"),
        format!("{link}&utm_source=mail"),
    ] {
        assert_eq!(decode_link(&mangled), Ok(decode_link(&link).unwrap()), "{mangled}");
    }
}

#[test]
fn a_link_cut_anywhere_is_called_cut_off() {
    let link = packed();
    for end in "v1".len()..link.len() {
        assert_refused(decode_link(&link[..end]), CutOff, "cut off");
    }
}

#[test]
fn any_changed_or_added_character_is_called_damage() {
    let link = packed();
    for at in "v1".len()..link.len() {
        for other in ('a'..='z').chain('0'..='9').filter(|&c| !link[at..].starts_with(c)) {
            let changed = format!("{}{other}{}", &link[..at], &link[at + 1..]);
            let added = format!("{}{other}{}", &link[..at + 1], &link[at + 1..]);
            assert_refused(decode_link(&changed), Damaged, "damaged");
            assert_refused(decode_link(&added), Damaged, "damaged");
        }
    }
}

#[test]
fn a_refusal_names_its_cause_and_place() {
    for (link, kind, cause) in [
        ("v2=abc", NewerVersion, "it has version 2"),
        (&format!("{}&f=3", packed()), Invalid, "a second scenario"),
        ("", Invalid, "holds no scenario"),
        ("https://example.org/#top", Invalid, "holds no scenario"),
        ("item=0.4", Invalid, "\"item\" is not one of"),
        ("f=1&f=2", Invalid, "f is given twice"),
        ("f=17", Invalid, "f must be from 1 to 16"),
        ("items=0.4,x", Invalid, "item 2: \"x\" is not a number"),
        ("items=2", Invalid, "item 1: size 2 is above the capacity 1"),
        ("items=1e999999999", TooLarge, "cannot be held exactly"),
        (&format!("items={}", "1,".repeat(1_000_000)), TooLarge, "1,000,000 characters"),
    ] {
        assert_refused(decode_link(link), kind, cause);
    }
}

#[test]
fn no_link_is_made_that_could_not_be_opened() {
    let mut scenario = Scenario::default();
    let named = Event::Add { size: 1.into(), name: Some("n".repeat(200).into()) };
    scenario.events = vec![named; 40_000];
    assert_refused(encode_link(&scenario), TooLarge, "expand past the limit");

    let mut random = Pcg32::new(1, 0);
    let scenario = with_sizes(u64::MAX, (0..80_000).map(|_| random.next_u64().into()));
    assert_refused(encode_link(&scenario), TooLarge, "share the scenario as a file");
    assert_refused(encode_link(&with_sizes(1, [2.into()].into_iter())), Invalid, "event 1");
}
