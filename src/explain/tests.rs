use super::*;
use crate::generate::chaos;
use crate::io::decode_link;
use crate::job::finish;
use crate::model::{BinId, Exact};
use crate::placement::Algorithm;
use crate::scenario::Scenario;

fn play(scenario: Scenario) -> Timeline {
    Timeline::of(scenario).unwrap()
}

fn told(link: &str) -> (String, String) {
    let Explanation { headline, points } = explain(&play(decode_link(link).unwrap()));
    let lines = points.into_iter().flat_map(|point| [vec![point.text], point.formulas].concat());
    (headline, lines.map(|line| line + "\n").collect())
}

fn assert_says(text: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(text.contains(phrase), "{phrase:?} is not in {text:?}");
    }
}

#[test]
fn a_regular_item_is_told_its_class_group_and_spot() {
    let (headline, why) = told("items=0.4,0.4,0.4,0.4,0.4,0.4");
    assert_eq!(
        headline,
        "Item 6 of size 0.4 arrived. Its primary went to B2, its standbys to B6 and B8."
    );
    assert_says(&why, &["(2, 4)", "1/3 < x ≤ 2/5", "B1–B8", "t = 5", "t mod j = 1\n"]);
}

#[test]
fn a_closing_super_replica_is_told_with_the_bin_passed_over() {
    let (_, why) = told("items=0.15,0.15,0.1");
    assert_says(&why, &["0.3 + 0.1 = 0.4", "2τ = 4/13", "B3 was passed over: it already"]);
}

#[test]
fn a_promotion_is_told_with_the_standbys_passed_over() {
    let (headline, why) = told("items=0.4&fail=1,5");
    assert_eq!(headline, "B5 failed. Item 1 now runs in B7.");
    assert_says(&why, &["B5 is down", "0.2 → 0.4"]);
    assert_says(&told("items=0.4&beyondF&fail=1,5,7").0, &["Item 1 has lost service"]);
}

#[test]
fn every_step_is_explained_by_lines_of_its_outline() {
    for algorithm in Algorithm::all(7) {
        let setup = Scenario { algorithm, ..Scenario::default() };
        let events = finish(async |pace| chaos(&setup, 300, 7, pace).await).unwrap();
        let mut timeline = play(setup.with_events(events));
        let lines: Vec<_> = outline(algorithm).into_iter().flat_map(|(_, lines)| lines).collect();
        for position in 1..=300 {
            timeline.seek(position);
            let points = explain(&timeline).points;
            assert!(!points.is_empty());
            for Point { line, text, formulas } in points {
                assert!(lines.iter().any(|(known, _)| *known == line));
                assert!(!text.contains(['=', '⌊', '≤', 'τ']), "a formula is in {text:?}");
                assert!(formulas.iter().all(|it| it.chars().count() <= 36), "{formulas:?}");
            }
        }
    }
}

#[test]
fn a_marked_bin_shows_its_exact_load() {
    let timeline = play(decode_link("items=1/3,1/3&fail=1").unwrap());
    let facts = bin_facts(&timeline, BinId::new(6).unwrap());
    assert!(facts.contains(&("Load", "0.5".into())), "{facts:?}");
    assert!(facts.contains(&("Promoted", "Item 1, adding 1/6 ≈ 0.167".into())), "{facts:?}");
    assert!(item_facts(&timeline, ItemId::from_index(0)).contains(&("Served by", "B6".into())));
}

#[test]
fn a_rounded_number_says_that_it_is() {
    assert_eq!([Exact::new(1, 8), Exact::new(2, 3)].map(approximate), ["0.125", "≈0.667"]);
    assert_eq!([rounded(10.0, 1), rounded(-0.26, 1), rounded(-0.01, 1)], ["10", "-0.3", "0"]);
    assert_eq!(fixed(1.5, 2), "1.50");
}

#[test]
fn a_failure_and_a_recovery_count_the_handovers_that_they_do_not_tell() {
    // With 13 classes, a primary bin takes ten of these.
    let items = r#"{"add": 0.1}, "#.repeat(200);
    for events in [r#"{"fail": 1}"#, r#"{"fail": 1}, {"recover": 1}"#] {
        let json = format!(r#"{{"eta": 2, "f": 1, "classes": 13, "events": [{items}{events}]}}"#);
        let points = explain(&play(Scenario::from_json(&json).unwrap())).points;
        assert!(
            points.iter().any(|point| point.text.starts_with("The same goes for 4 more")),
            "{events}"
        );
    }
}
