//! Any file is refused or holds a scenario that can be saved and shared again.
#![no_main]

use harmonic_stretch::{Scenario, decode_link, encode_link};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(scenario) = Scenario::from_json(&String::from_utf8_lossy(bytes)) {
        assert_eq!(Scenario::from_json(&scenario.to_json()).as_ref(), Ok(&scenario));
        assert_eq!(encode_link(&scenario).and_then(|link| decode_link(&link)), Ok(scenario));
    }
});
