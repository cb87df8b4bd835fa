//! What a scenario file is refused for.

use harmonic_stretch::ErrorKind::{CutOff, Damaged, Invalid, NewerVersion, TooLarge};
use harmonic_stretch::Scenario;

use crate::assert_refused;
use crate::fixtures::fixture;

#[test]
fn a_file_cut_anywhere_is_called_cut_off() {
    for name in ["every-field", "typed-every-key"] {
        let file = fixture(name, "json");
        for (end, _) in file.trim_end().char_indices() {
            assert_refused(Scenario::from_json(&file[..end]), CutOff, "cut off");
        }
    }
}

#[test]
fn a_refusal_names_its_cause_and_place() {
    let deep = format!(r#""title": {}"#, "[".repeat(100_000));
    let long_name = format!(r#""events": [{{"add": 1, "name": "{}"}}]"#, "é".repeat(201));
    let long_value = format!(r#""title": "{}""#, "a".repeat(70_000));
    for (fields, kind, cause) in [
        ("\n\"events\": [{\"add\": 1} {\"add\": 1}]", Damaged, "damaged: on line 2"),
        (r#""events": [],"#, Damaged, "damaged"),
        (r#""later": {"a": [1]}, "version": 2"#, NewerVersion, "it has version 2"),
        (r#""version": 0"#, Invalid, "version must be 1"),
        (r#""f": 3"#, Invalid, "f is given twice"),
        (r#""event": []"#, Invalid, "\"event\" is not one of"),
        (r#""algorithm": "best-fit""#, Invalid, "\"best-fit\" is not one of"),
        (r#""classes": 44"#, Invalid, "from 7 to 43"),
        (r#""capacity": 0"#, Invalid, "above 0"),
        (r#""events": [{"add": 1}, {"add": 1.5}]"#, Invalid, "event 2: size 1.5 is above"),
        (r#""events": [{"add": 1, "fail": 1}]"#, Invalid, "event 1: an event has only one"),
        (r#""events": [{"fail": 1.5}]"#, Invalid, "event 1: bin: \"1.5\" is not a whole"),
        (r#""packing": {"items": [{}]}"#, Invalid, "packing: it places 1 item"),
        (r#""events": [{"add": 1e999999999}]"#, TooLarge, "cannot be held exactly"),
        (&deep, TooLarge, "nested too deeply"),
        (&long_name, TooLarge, "event 1: the name is too long"),
        (&long_value, TooLarge, "too large"),
    ] {
        let file = format!(r#"{{"eta": 2, "f": 2, {fields}}}"#);
        assert_refused(Scenario::from_json(&file), kind, cause);
    }
    assert_refused(Scenario::from_json(r#"{"f": 2}"#), Invalid, "eta is missing");
    assert_refused(Scenario::from_json("[0.4]"), Invalid, "expected an object, not a list");
    assert_refused(Scenario::from_json(&" ".repeat((128 << 20) + 1)), TooLarge, "128 MiB");
}
