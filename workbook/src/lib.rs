//! Turns a workbook's sheets into tab-separated text, which the page reads like any other table.

use std::fmt::Write;
use std::io::{self, Cursor, Read};

use calamine::{Data, Range, Reader, open_workbook_auto_from_rs};
use wasm_bindgen::prelude::wasm_bindgen;
use zip::ZipArchive;

/// The limit on a workbook's unpacked files, and on its sheets as text.
const MAX_BYTES: usize = 128 << 20;

const UNREADABLE: &str = "it is not a workbook, or it is damaged or has a password";

/// Each sheet that has cells: its name on one line, and then a line for each row.
#[wasm_bindgen]
pub fn sheets(bytes: &[u8]) -> Result<Vec<String>, String> {
    check_unpacked_size(bytes)?;
    let mut workbook = open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|_| UNREADABLE)?;
    let (mut sheets, mut room) = (Vec::new(), MAX_BYTES);
    for name in workbook.sheet_names() {
        let cells = workbook.worksheet_range(&name);
        let cells =
            cells.map_err(|_| format!("the sheet {name} is damaged, or has too many cells"))?;
        if !cells.is_empty() {
            let text = table(&cells, room)?;
            room -= text.len();
            sheets.push(format!("{}\n{text}", name.replace('\n', " ")));
        }
    }
    if sheets.is_empty() { Err("it has no cells".into()) } else { Ok(sheets) }
}

/// An .xls file is not packed. The others are zip archives, whose stated sizes may be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), String> {
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else { return Ok(()) };
    let mut room = MAX_BYTES as u64;
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(|_| UNREADABLE)?;
        let stated = file.size();
        room = room.checked_sub(stated).ok_or_else(too_large)?;
        if io::copy(&mut file.take(stated + 1), &mut io::sink()).ok() != Some(stated) {
            return Err(UNREADABLE.into());
        }
    }
    Ok(())
}

fn table(cells: &Range<Data>, room: usize) -> Result<String, String> {
    // Empty lines stand for the rows above, so that messages have the sheet's row numbers.
    let mut text = "\n".repeat(cells.start().map_or(0, |(row, _)| row as usize).min(room));
    for row in cells.rows() {
        for (column, cell) in row.iter().enumerate() {
            write_cell(cell, &mut text);
            text.push(if column + 1 == row.len() { '\n' } else { '\t' });
            if text.len() > room {
                return Err(too_large());
            }
        }
    }
    Ok(text)
}

fn write_cell(cell: &Data, out: &mut String) {
    _ = match cell {
        Data::String(text) => {
            let text = text.replace(['\t', '\r', '\n'], " ");
            // The quotes keep a name such as `#1` or `[a]` from being read as a comment or as JSON.
            if text.starts_with(char::is_alphanumeric) {
                write!(out, "{text}")
            } else {
                write!(out, "\"{}\"", text.replace('"', "\"\""))
            }
        }
        Data::Float(number) => {
            // A fourth decimal shows that the point in 1.125 does not separate thousands.
            let text = number.to_string();
            let has_three = text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
            write!(out, "{text}{}", if has_three { "0" } else { "" })
        }
        // Spreadsheets turn a typed 1/3 into a date, whose serial number is no size.
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => write!(out, "#DATE"),
        _ => write!(out, "{cell}"),
    };
}

fn too_large() -> String {
    format!("it is too large: the limit is {} MiB unpacked", MAX_BYTES >> 20)
}
