//! Bytes to text, in the encodings that editors and spreadsheets save.
//!
//! `decode` and `decode_items` link the large tables of encoding_rs and chardetng. Code that already
//! has a `&str` must not call them, or those tables join the page's first load.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::Result;
use crate::job::Pace;
use crate::limits::check_file_size;

/// Bytes decoded between ticks.
const CHUNK: usize = 1 << 16;
/// The bytes from which a legacy encoding is guessed.
const GUESS_BYTES: usize = 16 << 10;

pub struct Decoded {
    /// Without its byte-order mark.
    pub text: String,
    pub encoding: &'static Encoding,
    /// How the text was decoded, unless it is valid UTF-8.
    pub note: Option<String>,
}

/// A scenario has no preview in which to correct a guess, so its legacy encoding is Windows-1252.
pub async fn decode(bytes: &[u8], pace: &Pace) -> Result<String> {
    check_file_size(bytes.len())?;
    let encoding = unicode_encoding(bytes, pace).await.unwrap_or(WINDOWS_1252);
    Ok(decode_as(encoding, bytes, pace).await.0)
}

/// Decodes in the `chosen` encoding, or else in the most likely one.
pub async fn decode_items(
    bytes: &[u8],
    chosen: Option<&'static Encoding>,
    pace: &Pace,
) -> Result<Decoded> {
    check_file_size(bytes.len())?;
    let encoding = if let Some(chosen) = chosen {
        chosen
    } else if let Some(unicode) = unicode_encoding(bytes, pace).await {
        unicode
    } else {
        legacy_encoding(bytes, pace).await
    };
    let (text, first_error) = decode_as(encoding, bytes, pace).await;
    let read_as = format!("The text was read as {}", encoding.name());
    let note = match first_error {
        Some(line) => Some(format!("{read_as}. A bad byte on line {line} is shown as \u{fffd}.")),
        None => (encoding != UTF_8 || chosen.is_some()).then(|| read_as + "."),
    };
    Ok(Decoded { text, encoding, note })
}

pub fn without_bom(text: &str) -> &str {
    text.strip_prefix('\u{feff}').unwrap_or(text)
}

/// Removes a byte-order mark, or decodes UTF-16 that a caller has mistaken for UTF-8.
pub async fn decode_text<'a>(text: &'a str, pace: &Pace) -> Cow<'a, str> {
    let to_code_unit = match text.as_bytes() {
        [1..=255, 0, ..] => u16::from_le_bytes,
        [0, 1..=255, ..] => u16::from_be_bytes,
        _ => return without_bom(text).into(),
    };
    let (pairs, odd_byte) = text.as_bytes().as_chunks();
    let mut decoded = String::with_capacity(pairs.len());
    let code_units = pairs.iter().copied().map(to_code_unit);
    for (index, character) in char::decode_utf16(code_units).enumerate() {
        decoded.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
        if index % 32 == 0 {
            pace.tick(1).await;
        }
    }
    decoded.extend(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER));
    decoded.into()
}

/// Text with bad bytes is still UTF-8 if it has at least as many good characters outside ASCII.
async fn unicode_encoding(bytes: &[u8], pace: &Pace) -> Option<&'static Encoding> {
    match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, _)), _) => return Some(encoding),
        (None, [1..=255, 0, ..]) => return Some(UTF_16LE),
        (None, [0, 1..=255, ..]) => return Some(UTF_16BE),
        _ if Encoding::utf8_valid_up_to(bytes) == bytes.len() => return Some(UTF_8),
        _ => {}
    }
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        bad += usize::from(!chunk.invalid().is_empty());
        pace.tick(1 + chunk.valid().len() / 256).await;
    }
    (good >= bad).then_some(UTF_8)
}

async fn legacy_encoding(bytes: &[u8], pace: &Pace) -> &'static Encoding {
    let (mut detector, mut left) = (EncodingDetector::new(Iso2022JpDetection::Deny), GUESS_BYTES);
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        let sample = if line.is_ascii() { &[] } else { &line[..line.len().min(left)] };
        detector.feed(sample, false);
        left -= sample.len();
        pace.tick(1 + sample.len() / 8).await;
        if left == 0 {
            break;
        }
    }
    detector.guess(None, Utf8Detection::Deny)
}

/// The text, and the line of the first bad byte.
async fn decode_as(
    encoding: &'static Encoding,
    bytes: &[u8],
    pace: &Pace,
) -> (String, Option<usize>) {
    let mut decoder = encoding.new_decoder_with_bom_removal();
    let (mut text, mut first_error) = (String::with_capacity(bytes.len()), None);
    let room = decoder.max_utf8_buffer_length(bytes.len().min(CHUNK) + 8);
    let mut piece = String::with_capacity(room.unwrap_or_default());
    let chunks = bytes.len().div_ceil(CHUNK);
    for (index, chunk) in bytes.chunks(CHUNK).enumerate() {
        piece.clear();
        let (_, _, has_errors) = decoder.decode_to_string(chunk, &mut piece, index + 1 == chunks);
        text.push_str(&piece);
        if has_errors && first_error.is_none() {
            first_error = text.split('\u{fffd}').next().map(|before| before.split('\n').count());
        }
        pace.report(index, chunks);
        pace.tick(chunk.len() / 64).await;
    }
    (text, first_error)
}

#[cfg(test)]
mod tests {
    use test_case::test_case;

    use super::*;
    use crate::job::finish;

    fn decoded(bytes: &[u8]) -> String {
        finish(async |pace| decode(bytes, pace).await).unwrap()
    }

    #[test]
    fn characters_survive_the_ends_of_chunks() {
        for padding in 1..8 {
            let text = "a".repeat(padding) + &"é€😀".repeat(CHUNK / 4);
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            assert!([text.as_bytes(), &little, &big].iter().all(|bytes| decoded(bytes) == text));
        }
    }

    #[test_case(""; "empty")]
    #[test_case("\u{feff}{é}"; "byte-order mark")]
    #[test_case("{\0}\0"; "little-endian")]
    #[test_case("\0{\0}"; "big-endian")]
    #[test_case("{\0}\0\n"; "odd length")]
    #[test_case("\0{\u{600}\0}"; "lone surrogate")]
    fn text_is_decoded_as_its_bytes_are(text: &str) {
        assert_eq!(finish(async |pace| decode_text(text, pace).await), decoded(text.as_bytes()));
    }

    #[test]
    fn a_scenario_that_is_not_utf8_is_windows_1252() {
        assert_eq!(decoded(b"\x80 \x93caf\xE9"), "€ “café");
    }
}
