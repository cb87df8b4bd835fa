//! Any bytes are refused or give items that fit their capacity.
#![no_main]

use harmonic_stretch::{ItemOptions, parse_items};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = ItemOptions::default();
    match bytes.len() % 6 {
        1 => options.capacity = Some(150.into()),
        2 => options.column = Some("column 2".into()),
        3 => options.instance = Some(2),
        _ => {}
    }
    if let Ok(list) = parse_items(bytes, &options) {
        assert!(!list.items.is_empty());
        for item in list.items {
            assert!(item.size > 0.into() && item.size <= list.capacity.unwrap_or(item.size));
        }
    }
});
