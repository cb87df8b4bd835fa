//! Tells a scenario file, a workbook and a list of items apart.

use super::encoding::{decode, without_bom};
use super::json::Cursor;
use crate::error::{Error, Result};
use crate::job::{Pace, finish};

/// Enough for every field that may come before a scenario's events or packing.
const BYTES_EXAMINED: usize = 128 << 10;

/// The same as [`is_scenario`], from the first bytes of a file in any encoding.
pub fn is_scenario_file(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(BYTES_EXAMINED)];
    finish(async |pace| decode(start, pace).await).is_ok_and(|text| is_scenario(&text))
}

/// Whether `text` is meant as a scenario, valid or not, judged by the top-level JSON fields.
pub fn is_scenario(text: &str) -> bool {
    let mut fields = Vec::new();
    // The fields before a syntax error, or before the end of a cut text, still count.
    _ = finish(async |pace| read_fields(without_bom(text), &mut fields, pace).await);
    let has = |name: &str, opener: u8| fields.iter().any(|f| f.0 == name && f.1 == Some(opener));
    let has_any = |name: &str| fields.iter().any(|(key, _)| key == name);
    if has("events", b'[') || has("packing", b'{') {
        return true;
    }
    let has_version = (b'1'..=b'9').any(|digit| has("version", digit));
    let has_items = [b'[', b'{'].iter().any(|&opener| has("items", opener) || has("sizes", opener));
    !has_items && (has_version || has_any("eta") && has_any("f"))
}

/// A zip archive, as .xlsx and .ods files are, or a compound file, as .xls files are.
pub fn is_workbook(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..])
}

pub fn check_is_text(bytes: &[u8]) -> Result<()> {
    let kind = match bytes {
        _ if is_workbook(bytes) => "a workbook, which only the page's Import dialog opens",
        [0x1F, 0x8B, ..] => "compressed",
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => "UTF-32",
        [b'%', b'P', b'D', b'F', ..] | [0x89, b'P', b'N', b'G', ..] | [0xFF, 0xD8, ..] => {
            "a document or a picture"
        }
        _ => return Ok(()),
    };
    Err(Error::invalid(format!("the file is {kind}; save the sizes as CSV or plain text in UTF-8")))
}

/// Collects each top-level key, with the first byte of its value.
async fn read_fields(
    text: &str,
    fields: &mut Vec<(String, Option<u8>)>,
    pace: &Pace,
) -> Result<()> {
    let mut cursor = Cursor::new(text);
    let is_object = cursor.open(b'{');
    while is_object && let Some(key) = cursor.key()? {
        fields.push((key.into(), cursor.peek()));
        cursor.value(pace).await?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_top_level_fields_decide() {
        let long = format!(r#"{{"events": [{}{{"add": 1}}]}}"#, r#"{"add": 1},"#.repeat(50_000));
        for (case, text, expected) in [
            ("a saved file", r#"{"version": 1, "eta": 2, "f": 2, "events": []}"#, true),
            ("no events", r#" {"f": 2, "eta": 2}"#, true),
            ("an escaped key", r#"{"\u0065vents": []}"#, true),
            ("a newer version", r#"{"version": 2, "timeline": []}"#, true),
            ("a file that is cut off", r#"{"eta": 2, "events": [{"ad"#, true),
            ("a long file", &long, true),
            ("an item named events", r#"{"items": [{"name": "events", "size": 1}]}"#, false),
            ("sizes by name", r#"{"events": 0.4, "version": 0.2}"#, false),
            ("items with a version", r#"{"version": 1, "items": [0.4]}"#, false),
            ("a request", r#"{"eta": 2, "f": 2, "sizes": [0.4]}"#, false),
            ("a list", r#"[{"events": []}]"#, false),
            ("a table", "events,size\na,1", false),
        ] {
            let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            assert_eq!(is_scenario(text), expected, "{case}");
            assert_eq!(is_scenario(&format!("\u{feff}{text}")), expected, "{case} after a BOM");
            assert_eq!(is_scenario_file(&utf16), expected, "{case} in UTF-16");
        }
    }
}
