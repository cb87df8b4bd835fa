//! Any link is refused or holds a scenario that can be shared again.
#![no_main]

use harmonic_stretch::{decode_link, encode_link};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(scenario) = decode_link(&String::from_utf8_lossy(bytes)) {
        assert_eq!(encode_link(&scenario).and_then(|link| decode_link(&link)), Ok(scenario));
    }
});
