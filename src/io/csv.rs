//! The placement as CSV, in cells that a spreadsheet neither computes nor converts.

use std::fmt::Write;

use crate::cluster::State;
use crate::job::Pace;
use crate::model::{BinId, Exact};
use crate::scenario::{Event, Scenario};

const MONTHS: [&[u8; 3]; 12] = [
    b"jan", b"feb", b"mar", b"apr", b"may", b"jun", b"jul", b"aug", b"sep", b"oct", b"nov", b"dec",
];

/// One row for each item that has arrived in `state`, which must be a state of `scenario`.
pub async fn placement_csv(scenario: &Scenario, state: &State, pace: &Pace) -> String {
    let packing = &state.packing;
    let bins =
        |item| packing.bins_of(item).map(Some).chain([state.serving(packing.share_of(item))]);
    write(scenario, packing.items().map(bins), pace).await
}

/// The same for the scenario's own packing. `serving` has each item's acting primary.
pub async fn manual_placement_csv(
    scenario: &Scenario,
    serving: &[Option<BinId>],
    pace: &Pace,
) -> String {
    let placed = scenario.packing.as_ref().map_or(&[][..], |packing| &packing.items);
    let bins = |(index, &serving): (usize, _)| {
        let item = placed.get(index);
        let standbys = (0..scenario.params.f()).map(move |slot| *item?.standbys.get(slot)?);
        [item.and_then(|item| item.primary)].into_iter().chain(standbys).chain([serving])
    };
    write(scenario, serving.iter().enumerate().map(bins), pace).await
}

/// Each row has the bins of a primary and of its f standbys, and then the bin that serves it.
async fn write(
    scenario: &Scenario,
    rows: impl Iterator<Item = impl Iterator<Item = Option<BinId>>>,
    pace: &Pace,
) -> String {
    let mut out = String::from("item,name,size,primary");
    for standby in 1..=scenario.params.f() {
        _ = write!(out, ",standby {standby}");
    }
    out.push_str(",serving\r\n");
    let mut rows = (1..).zip(rows);
    for (index, event) in scenario.events.iter().enumerate() {
        pace.step(index, scenario.events.len()).await;
        let Event::Add { size, name } = event else { continue };
        let Some((item, bins)) = rows.next() else { break };
        let name = name.as_deref().unwrap_or_default();
        _ = write!(out, "{item},{},{}", csv_text(name), csv_number(*size));
        for bin in bins {
            out.push(',');
            if let Some(bin) = bin {
                _ = write!(out, "{}", bin.number());
            }
        }
        out.push_str("\r\n");
    }
    for_excel(out)
}

/// Excel reads UTF-8 only after a byte-order mark.
pub fn for_excel(mut csv: String) -> String {
    if !csv.is_ascii() {
        csv.insert(0, '\u{feff}');
    }
    csv
}

/// A fraction becomes text, since a spreadsheet would take 1/3 for a date.
pub fn csv_number(value: Exact) -> String {
    let text = value.to_string();
    if text.contains('/') { csv_text(&text) } else { text }
}

/// `text` as a cell that stays text. Numbers need none of this, and are written as they are.
pub fn csv_text(text: &str) -> String {
    let guard = if needs_guard(text) { "'" } else { "" };
    if text.contains([',', ';', '"', '\t', '\r', '\n']) {
        return format!("\"{guard}{}\"", text.replace('"', "\"\""));
    }
    format!("{guard}{text}")
}

/// A cell's text without the apostrophe that [`csv_text`] puts before it.
pub fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_guard(text)).unwrap_or(cell)
}

/// Whether a spreadsheet might see a formula, a number, a truth value or a date such as `MAR1`.
fn needs_guard(text: &str) -> bool {
    let starts_with = |month: &&[u8; 3]| {
        text.as_bytes().get(..3).is_some_and(|start| start.eq_ignore_ascii_case(*month))
    };
    text.starts_with(|first: char| first.is_ascii() && !first.is_ascii_alphabetic())
        || text.starts_with(['＝', '＋', '－', '＠', '−', '€', '£', '¥', '\u{a0}'])
        || text.eq_ignore_ascii_case("true")
        || text.eq_ignore_ascii_case("false")
        || MONTHS.iter().any(starts_with) && text.bytes().any(|byte| byte.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::io::{ItemOptions, parse_items};
    use crate::job::finish;

    #[test]
    fn text_that_a_spreadsheet_would_change_is_guarded() {
        for text in ["=1+1", "+1", "-1", "@a", "007", "1/3", " =a", "TRUE", "SEPT2", "'a"] {
            assert_eq!(csv_text(text), format!("'{text}"));
            assert_eq!(unguarded(&csv_text(text)), text);
        }
        for text in ["", "web 1", "émile", "market"] {
            assert_eq!(csv_text(text), text);
        }
        assert_eq!(csv_text("\t=a,\"b\""), "\"'\t=a,\"\"b\"\"\"");
    }

    #[test]
    fn the_placement_lists_the_items_so_far_and_reads_back() {
        let mut scenario = Scenario::from_json(
            r#"{"eta": 2, "f": 1, "algorithm": "mirror-first-fit", "beyondF": true, "events": [
                {"add": 0.9, "name": "=é"}, {"fail": 1}, {"add": "1/3"}, {"fail": 3}, {"fail": 4}]}"#,
        )
        .unwrap();
        let cluster = finish(async |pace| scenario.play(pace).await).unwrap();
        scenario.events.push(Event::add(1.into()));
        let csv = finish(async |pace| placement_csv(&scenario, &cluster.state, pace).await);
        let header = "\u{feff}item,name,size,primary,standby 1,serving\r\n";
        assert_eq!(csv, format!("{header}1,'=é,0.9,1,2,2\r\n2,,'1/3,3,4,\r\n"));

        let items = parse_items(csv.as_bytes(), &ItemOptions::default()).unwrap().items;
        assert!(items.iter().map(|item| item.size).eq(scenario.sizes().take(2)));
        assert_eq!((items[0].name.as_deref(), &items[1].name), (Some("=é"), &None));
    }
}
