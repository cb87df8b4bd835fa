use crate::app::address::{Address, AddressWriter, Write};
use crate::app::route::View;

fn address(fragment: impl ToString, view: View) -> Address {
    Address { fragment: fragment.to_string(), view, homework: None }
}

#[test]
fn a_refused_write_is_tried_again() {
    let (mut writer, wanted) = (AddressWriter::default(), address("a", View::Playground));
    let delay = writer.update(&wanted, 0.0, |_| false).unwrap();
    let mut writes = 0;
    for _ in 0..2 {
        let count = |_| {
            writes += 1;
            true
        };
        assert_eq!(writer.update(&wanted, delay, count), None);
    }
    assert_eq!(writes, 1);
}

#[test]
fn a_stream_of_edits_stays_within_webkits_limit() {
    let (mut writer, mut times) = (AddressWriter::default(), Vec::new());
    for now in (0..60_000).step_by(10) {
        writer.update(&address(now, View::Playground), now.into(), |_| {
            times.push(now);
            true
        });
    }
    assert!(times.len() > 100);
    assert!(times.windows(101).all(|times| times[100] - times[0] > 30_000));
}

#[test]
fn only_a_new_view_gets_a_history_entry() {
    let (mut writer, mut kinds) = (AddressWriter::default(), Vec::new());
    for (fragment, view) in [("a", View::Playground), ("b", View::Playground), ("c", View::Pack)] {
        writer.update(&address(fragment, view), 0.0, |kind| {
            kinds.push(kind);
            true
        });
    }
    assert_eq!(kinds, [Write::Replace, Write::Replace, Write::Push]);
}

#[test]
fn a_long_address_waits_once_so_that_the_page_is_painted_first() {
    let mut writer = AddressWriter::default();
    for (start, letter) in [(0.0, "a"), (10_000.0, "b")] {
        let wanted = address(letter.repeat(100_000), View::Playground);
        let delay = writer.update(&wanted, start, |_| panic!("it is written at once")).unwrap();
        assert_eq!(writer.update(&wanted, start + delay, |_| true), None);
    }
}
