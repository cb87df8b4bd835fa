//! Any link is refused or holds a scenario that can be shared again.
#![no_main]

#[path = "../tests/formats/pack.rs"]
mod pack;

use harmonic_stretch::{decode_link, encode_link};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A changed payload fails its checksum, so the bytes are also tried as the text inside one.
    for link in [String::from_utf8_lossy(bytes).into(), pack::pack(bytes)] {
        if let Ok(scenario) = decode_link(&link) {
            assert_eq!(encode_link(&scenario).and_then(|link| decode_link(&link)), Ok(scenario));
        }
    }
});
