//! Any bytes are refused or give items that fit their capacity.
#![no_main]

use harmonic_stretch::{ItemOptions, parse_items};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = ItemOptions::default();
    match bytes.len() % 10 {
        1 => options.capacity = Some(150.into()),
        2 => options.column = Some("column 2".into()),
        3 => options.instance = Some(2),
        4 => options.decimal = Some(','),
        5 => options.split = Some(true),
        6 => (options.split, options.count_first) = (Some(false), Some(true)),
        7 => options.quantities = Some(false),
        _ => {}
    }
    if let Ok(list) = parse_items(bytes, &options) {
        assert!(!list.items.is_empty());
        for item in list.items {
            assert!(item.size > 0.into() && item.size <= list.capacity.unwrap_or(item.size));
        }
    }
});
