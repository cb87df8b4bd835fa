//! Reads a placement CSV: a table of items with the bins of their replicas.
//!
//! The item reader takes the sizes and names, so they may be written as in any other table.

use super::cells::{self, Row, cell};
use super::lines::Lines;
use super::reading::BAD_ROWS_KEPT;
use super::{BadRow, ItemOptions, Reading, read_items};
use crate::error::{Error, Result, counted, quoted, thousands};
use crate::io::encoding::decode;
use crate::io::whole_number;
use crate::job::{Pace, finish};
use crate::limits::{MAX_F, MAX_LINE_BYTES, MAX_PACKING_BINS, MAX_PACKING_ITEMS};
use crate::model::{BinId, Replicas};
use crate::scenario::rules::check_count;

/// The words that may follow "primary" or "standby" in the header of a column of bins. Digits may
/// too. Any other column, such as `standby_size`, holds something else.
const BIN_WORDS: &[&str] =
    &["", "s", "bin", "bins", "server", "servers", "replica", "replicas", "id", "ids", "index"];

/// It may be used only if [`Reading::check`] accepts the reading.
pub struct ImportedPacking {
    /// The items, and the rows whose size or bins are bad.
    pub reading: Reading,
    /// One entry for each item. All have the same number of standbys.
    pub replicas: Vec<Replicas>,
}

struct Header {
    delimiter: u8,
    size: String,
    primary: usize,
    standbys: Vec<usize>,
}

/// Whether the first row names a size, a primary and standbys.
pub fn is_placement(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(MAX_LINE_BYTES)];
    finish(async |pace| {
        let Ok(text) = decode(start, pace).await else { return false };
        Header::read(&mut Lines::new(&text, pace)).await.is_some()
    })
}

/// `options` are for the sizes. The header chooses their column.
pub async fn read_placement(bytes: &[u8], options: ItemOptions, pace: &Pace) -> ImportedPacking {
    read(bytes, options, pace).await.unwrap_or_else(|error| {
        let reading = Reading { error: Some(error), ..Reading::default() };
        ImportedPacking { reading, replicas: Vec::new() }
    })
}

async fn read(bytes: &[u8], options: ItemOptions, pace: &Pace) -> Result<ImportedPacking> {
    let text = decode(bytes, pace).await?;
    let mut lines = Lines::new(&text, pace);
    let header = Header::read(&mut lines).await;
    let header = header.ok_or_else(|| Error::invalid("the first row must name the columns"))?;

    let (mut replicas, mut bad_rows, mut row) = (Vec::<Replicas>::new(), Vec::new(), Row::new());
    while let Some(line) = lines.next().await {
        check_count(replicas.len() + bad_rows.len() + 1, MAX_PACKING_ITEMS, "items in a packing")?;
        cells::split(line.text, header.delimiter, &mut row);
        match header.replicas(&row, replicas.first()) {
            Ok(item) => replicas.push(item),
            Err(cause) => bad_rows.push(BadRow { line: line.number, cause }),
        }
    }

    let (column, other_columns) =
        (Some(header.size), [vec![header.primary], header.standbys].concat());
    let options = ItemOptions { column, other_columns, ..options };
    let mut reading = read_items(bytes, &options, pace).await;
    bad_rows.retain(|row| reading.bad_lines.binary_search(&row.line).is_err());
    reading.bad_count += bad_rows.len();
    reading.bad_rows.append(&mut bad_rows);
    reading.bad_rows.sort_by_key(|row| row.line);
    reading.bad_rows.truncate(BAD_ROWS_KEPT);
    if reading.check().is_ok() && reading.events.len() != replicas.len() {
        let (rows, items) = (counted(replicas.len(), "row"), counted(reading.events.len(), "item"));
        return Err(Error::invalid(format!("each row must be one item, but {rows} give {items}")));
    }
    Ok(ImportedPacking { reading, replicas })
}

impl Header {
    async fn read(lines: &mut Lines<'_>) -> Option<Self> {
        let (line, mut row) = (lines.next().await?, Row::new());
        b",;\t".iter().find_map(|&delimiter| {
            cells::split(line.text, delimiter, &mut row);
            let names: Vec<_> = row.iter().map(|name| name.to_lowercase()).collect();
            let columns_of = |role| {
                (0..names.len()).filter(|&at| is_bin_header(&names[at], role)).collect::<Vec<_>>()
            };
            let size = row[names.iter().position(|name| name == "size")?].to_string();
            let (primary, standbys) = (*columns_of("primary").first()?, columns_of("standby"));
            (!standbys.is_empty()).then_some(Self { delimiter, size, primary, standbys })
        })
    }

    /// The standbys have a column each, or are listed in one cell, as in `[2, 3]`.
    fn replicas(&self, row: &Row, first: Option<&Replicas>) -> Result<Replicas> {
        let primary = bin(cell(row, self.primary)).map_err(|error| error.at("primary"))?;
        let words: Vec<_> = match self.standbys[..] {
            [only] => {
                let list = cell(row, only).split([' ', ',', ';', '[', ']', '(', ')']);
                list.filter(|word| !word.is_empty()).collect()
            }
            _ => self.standbys.iter().map(|&column| cell(row, column)).collect(),
        };
        let standbys = counted(words.len(), "standby");
        if !(1..=MAX_F as usize).contains(&words.len()) {
            return Err(Error::invalid(format!("it has {standbys}, and f is from 1 to {MAX_F}")));
        }
        if let Some(f) = first.map(|first| first.standbys.len()).filter(|&f| f != words.len()) {
            return Err(Error::invalid(format!("it has {standbys}, and the first item has {f}")));
        }
        let standby =
            |(slot, word)| bin(word).map(Some).map_err(|it| it.at(format_args!("standby {slot}")));
        let standbys = (1..).zip(words).map(standby).collect::<Result<_>>()?;
        Ok(Replicas { primary: Some(primary), standbys })
    }
}

fn is_bin_header(header: &str, role: &str) -> bool {
    header.strip_prefix(role).is_some_and(|rest| {
        rest.split(|c: char| !c.is_alphabetic()).all(|word| BIN_WORDS.contains(&word))
    })
}

/// `12` or `B12`.
fn bin(text: &str) -> Result<BinId> {
    if text.is_empty() {
        return Err(Error::invalid("the bin is missing"));
    }
    let number = whole_number(text.strip_prefix('B').unwrap_or(text)).ok();
    number.and_then(BinId::new).filter(|bin| bin.index() < MAX_PACKING_BINS).ok_or_else(|| {
        let (text, limit) = (quoted(text), thousands(MAX_PACKING_BINS));
        Error::invalid(format!("{text} is not a bin: they are numbered from 1 to {limit}"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::io::placement_csv;
    use crate::model::{Exact, ManualPacking};
    use crate::scenario::Scenario;

    fn placement(text: &str) -> Result<ImportedPacking> {
        assert!(is_placement(text.as_bytes()), "{text}");
        let read = finish(async |pace| {
            read_placement(text.as_bytes(), ItemOptions::default(), pace).await
        });
        read.reading.check().map(|()| read)
    }

    fn numbers(placement: &ImportedPacking) -> Vec<Vec<u32>> {
        placement.replicas.iter().map(|item| item.bins().map(BinId::number).collect()).collect()
    }

    #[test]
    fn the_exported_csv_imports_again_with_its_placements() {
        let scenario = Scenario::from_json(
            r#"{"eta": 2, "f": 2, "events": [{"add": 0.4, "name": "=a,\"b\""}, {"add": "1/3"}]}"#,
        );
        let (scenario, cluster) = scenario.map(|it| (it.clone(), it.run().unwrap())).unwrap();
        let csv = finish(async |pace| placement_csv(&scenario, &cluster.state, pace).await);
        let read = placement(&csv).unwrap();
        assert_eq!(read.reading.events, scenario.events);
        for (item, bins) in (1..).zip(numbers(&read)) {
            assert_eq!(cluster.replicas(item), Some((bins[0], bins[1..].to_vec())));
        }
    }

    #[test]
    fn scripts_and_spreadsheets_may_write_it_their_own_way() {
        for (case, text) in [
            ("pandas", ",size,primary,standbys\n0,0.5,1,\"[2, 3]\"\n1,0.25,4,\"[5, 6]\"\n"),
            ("semicolons", "Size;Primary;Standby1;Standby2\r\n0,5;1;2;3\r\n0,25;4;5;6"),
            ("tabs", "# mine\nstandbys\tprimary bin\tsize\nB2 B3\tB1\t0.5\n\n5.0 6.0\t4.0\t1/4\n"),
        ] {
            let read = placement(text).unwrap();
            assert_eq!(numbers(&read), [[1, 2, 3], [4, 5, 6]], "{case}");
            assert!(!read.reading.notes.concat().contains("tandby"), "{case}");
            assert_eq!(read.reading.events[1].size(), Some(Exact::new(1, 4)), "{case}");
        }
        assert!(!is_placement(b"name,size,primary\nweb,0.5,yes"));
    }

    #[test]
    fn columns_of_replica_sizes_are_not_taken_for_bins() {
        let header = "size,primary_size,primary_bin,standby_size,standby_bin_1,standby_bin_2";
        let read = placement(&format!("{header}\n0.5,50,1,25,2,3\n0.25,25,4,12,5,6")).unwrap();
        assert_eq!(numbers(&read), [[1, 2, 3], [4, 5, 6]]);
        assert_eq!(read.reading.events[1].size(), Some(Exact::new(1, 4)));
        let notes = read.reading.notes.concat();
        assert!(notes.contains(r#"Not read: "primary_size", "standby_size"."#), "{notes}");
    }

    #[test]
    fn a_row_with_two_mistakes_is_counted_once() {
        let text = format!("size,primary,standby\n0.5,1,2\n{}", "0,x,2\n".repeat(150));
        let options = ItemOptions::default();
        let read = finish(async |pace| read_placement(text.as_bytes(), options, pace).await);
        assert_eq!(read.reading.bad_count, 150);
    }

    #[test]
    fn a_bad_row_is_reported_by_its_line() {
        for (header, row, cause) in [
            ("standby 1,standby 2\n0.5,1,2,3", "0.5,0,2,3", "line 3: primary: \"0\" is not a bin"),
            ("standby 1,standby 2\n0.5,1,2,3", "0.5,1,2", "line 3: standby 2: the bin is missing"),
            ("standby 1,standby 2\n0.5,1,2,3", "0.5,1,x,3", "line 3: standby 1: \"x\" is not"),
            ("standby 1,standby 2\n0.5,1,2,3", "big,1,2,3", "line 3: \"big\""),
            (
                "standbys\n0.5,1,2 3",
                "0.5,1,2",
                "line 3: it has 1 standby, and the first item has 2",
            ),
            ("standbys\n0.5,1,2 3", "0.5,1,", "line 3: it has 0 standbys"),
        ] {
            let error = placement(&format!("size,primary,{header}\n{row}\n")).err().expect(cause);
            assert!(error.to_string().starts_with(cause), "{error}");
        }
    }

    #[test]
    fn it_takes_up_to_100_000_items() {
        let rows = |count| "size,primary,standby\n".to_owned() + &"0.5,1,2\n".repeat(count);
        let ImportedPacking { reading, replicas: items } = placement(&rows(100_000)).unwrap();
        assert_eq!(items.len(), 100_000);
        let packing = Some(ManualPacking { items, ..ManualPacking::default() });
        let scenario = Scenario { events: reading.events, packing, ..Scenario::default() };
        assert!(Scenario::from_json(&scenario.to_json()) == Ok(scenario), "as a scenario file");
        assert!(placement(&rows(100_001)).err().unwrap().to_string().ends_with("100,000"));
    }
}
