//! What the page needs beyond `parse_items`.

use super::*;
use crate::job::Job;

fn reading(text: &str) -> Reading {
    finish(async |pace| read_items(text.as_bytes(), &ItemOptions::default(), pace).await)
}

#[test]
fn good_rows_are_kept_beside_the_first_bad_ones() {
    let reading = reading(&"0.5\n0\n".repeat(300));
    assert_eq!((reading.events.len(), reading.bad_count, reading.error), (300, 300, None));
    assert!(reading.bad_rows.iter().map(|row| row.line).eq((2..=200).step_by(2)));
}

#[test]
fn choices_are_offered_even_where_the_input_is_refused() {
    let table = reading("host,cpu,,cpu\na,1,2,3");
    assert_eq!(table.columns, ["host", "cpu", "column 3", "cpu (4)"]);
    assert!(table.column.is_none() && table.error.is_some() && table.events.is_empty());

    let library = reading("2\na\n9 2 1\n5\nb\n9 1 1\n5");
    assert_eq!(library.instances, ["a", "b"]);
    assert!(library.instance == Some(0) && library.error.is_some() && library.events.is_empty());

    let block = reading("0.1\t0.2\n0.3\t0.4");
    assert_eq!((block.columns.len(), block.column, block.events.len()), (2, None, 4));
}

#[test]
fn only_sizes_above_one_with_no_capacity_ask_for_one() {
    assert!(reading("0.5 1.5").needs_capacity);
    assert!(!reading("0.5 1").needs_capacity && !reading("1\n9\n5").needs_capacity);
}

#[test]
fn only_a_list_with_nothing_skipped_or_converted_needs_no_review() {
    for plain in ["0.4 0.6", "0.4 × 3", "2 GB, 4 GB", "0,4\n0,6"] {
        assert!(!reading(plain).needs_review, "{plain}");
    }
    for other in ["api 4\n5\n6", "# old\n0.4", "2 GB, 4 MB", "a,size,b\nx,1,2", "1\n9\n5"] {
        assert!(reading(other).needs_review, "{other}");
    }
}

#[test]
fn the_suggested_capacity_is_the_next_power_of_ten() {
    for (sizes, capacity) in [("30 20 70", Some(100)), ("100 7", Some(100)), ("0.5 1", None)] {
        assert_eq!(reading(sizes).suggested_capacity(), capacity.map(Exact::from), "{sizes}");
    }
}

#[test]
fn every_format_is_read_in_slices() {
    const ROWS: usize = 50_000;
    for (start, row, end) in [
        ("", "1,", ""),
        ("", "\n", "1"),
        ("", "#\n", "1"),
        ("name,size\n", "a,1\n", ""),
        ("[", "1,", "1]"),
        ("1\n9\n5 50000", "", ""),
        ("50000x 0.5", "", ""),
        ("{", "\"a\": 1,", "\"b\": 1}"),
        ("a\n9 50000 1\n", "5\n", ""),
    ] {
        let text = [start, &row.repeat(ROWS), end].concat();
        let options = ItemOptions::default();
        let mut job = Job::new(async move |pace| read_items(text.as_bytes(), &options, pace).await);
        let last = (1..).find_map(|slices| Some((slices, job.advance()?.check())));
        assert!(matches!(last, Some((25.., Ok(())))), "{start}{row}: {last:?}");
    }
}
