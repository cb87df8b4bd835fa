//! The public benchmark files in `INSTANCES_DIR`, against a plain reading of their words.

use std::{env, fs};

use harmonic_stretch::Exact;

use crate::items::parse;

fn file(name: &str) -> String {
    let folder = env::var("INSTANCES_DIR").expect("INSTANCES_DIR names the folder of instances");
    fs::read_to_string(format!("{folder}/{name}.txt")).expect(name)
}

#[track_caller]
fn assert_holds(text: &str, options: &str, capacity: &str, sizes: &[&str]) {
    let exact = |word: &str| word.parse::<Exact>().expect(word);
    let list = parse(text, options).expect(options);
    assert_eq!(list.capacity, Some(exact(capacity)));
    assert!(list.items.iter().map(|item| item.size).eq(sizes.iter().copied().map(exact)));
}

#[test]
#[ignore = "needs INSTANCES_DIR"]
fn or_library_instances_are_all_read() {
    for (name, count) in
        [("binpack1", 120), ("binpack4", 1000), ("binpack5", 60), ("binpack8", 501)]
    {
        let text = file(name);
        let words: Vec<&str> = text.split_whitespace().skip(1).collect();
        assert_eq!(words.len(), 20 * (4 + count));
        for (instance, number) in words.chunks(4 + count).zip(1..) {
            assert_holds(&text, &format!("instance={number}"), instance[1], &instance[4..]);
        }
    }
}

#[test]
#[ignore = "needs INSTANCES_DIR"]
fn bpplib_instances_are_read() {
    for name in ["Hard28_BPP13", "N1C1W1_A", "weibull5k_0", "uniform_to_0.1", "uniform_to_0.3"] {
        let text = file(name);
        let words: Vec<&str> = text.split_whitespace().collect();
        assert_holds(&text, "", words[1], &words[2..]);
        assert_holds(&text, "capacity=1000000", words[1], &words[2..]);
    }
}

#[test]
#[ignore = "needs INSTANCES_DIR"]
fn cutting_stock_instances_repeat_each_size_by_its_demand() {
    let text = file("Waescher_TEST0005_csp");
    let words: Vec<&str> = text.split_whitespace().collect();
    let copies = words[2..].chunks(2).flat_map(|row| vec![row[0]; row[1].parse().unwrap()]);
    let sizes: Vec<&str> = copies.collect();
    assert_eq!(sizes.len(), 114);
    assert_holds(&text, "", "10000", &sizes);
}
