//! Version 1 links and files, which every later release must open. Add to them; change none.

use std::fs;

use harmonic_stretch::{Algorithm, Event, Params, Scenario, decode_link};

pub const NAMES: [&str; 5] =
    ["every-field", "mirror-first-fit", "stretch-fit", "typed", "typed-every-key"];

pub fn fixture(name: &str, extension: &str) -> String {
    let path = format!("{}/tests/fixtures/v1/{name}.{extension}", env!("CARGO_MANIFEST_DIR"));
    fs::read_to_string(&path).expect(&path)
}

#[test]
fn each_link_holds_the_scenario_of_its_file() {
    for name in NAMES {
        let scenario = Scenario::from_json(&fixture(name, "json")).unwrap();
        assert_eq!(decode_link(&fixture(name, "link")), Ok(scenario), "{name}");
    }
}

#[test]
fn a_saved_file_loses_nothing_when_it_is_saved_again() {
    for name in ["every-field", "mirror-first-fit", "stretch-fit"] {
        let file = fixture(name, "json").replace('\r', "");
        assert_eq!(Scenario::from_json(&file).unwrap().to_json(), file);
    }
}

#[test]
fn the_fields_keep_their_meaning() {
    let open = |name| Scenario::from_json(&fixture(name, "json")).unwrap();
    let exact = |text: &str| text.parse().unwrap();
    let scenario = open("every-field");
    assert_eq!(Ok(scenario.params), Params::new(exact("3/2"), 2));
    assert_eq!((scenario.capacity, scenario.beyond_f), (150.into(), true));
    assert_eq!(scenario.algorithm, Algorithm::HarmonicStretch { classes: 13 });
    let events = [
        Event::add(42.into()),
        Event::Add { size: exact("100/3"), name: Some("café, \"db\"".into()) },
        Event::Fail(1),
        Event::add(exact("1/8")),
        Event::Recover(1),
    ];
    assert_eq!(scenario.events, events);
    assert_eq!(open("stretch-fit").algorithm, Algorithm::StretchFit);
    assert_eq!(open("mirror-first-fit").algorithm, Algorithm::MirrorFirstFit);
    assert_eq!(open("typed").algorithm, Algorithm::HarmonicStretch { classes: 7 });
}
