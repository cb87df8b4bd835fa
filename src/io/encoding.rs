//! Bytes to text, in the encodings that editors and spreadsheets save.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::{Error, Result};
use crate::job::Pace;
use crate::limits::MAX_FILE_BYTES;

/// Bytes decoded between ticks.
const CHUNK: usize = 1 << 16;

/// The text of a file, without its byte-order mark.
pub async fn decode(bytes: &[u8], pace: &Pace) -> Result<(String, &'static Encoding)> {
    check_file_size(bytes.len())?;
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [1..=255, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, ..] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    let (text, has_errors) = decode_as(encoding, &bytes[mark..], pace).await;
    if has_errors && encoding == UTF_8 {
        return Ok((decode_as(WINDOWS_1252, &bytes[mark..], pace).await.0, WINDOWS_1252));
    }
    Ok((text, encoding))
}

/// The text, and whether any bytes were invalid.
async fn decode_as(encoding: &'static Encoding, bytes: &[u8], pace: &Pace) -> (String, bool) {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let (mut text, mut has_errors) = (String::with_capacity(bytes.len()), false);
    let room = decoder.max_utf8_buffer_length(bytes.len().min(CHUNK) + 4);
    let mut piece = String::with_capacity(room.unwrap_or_default());
    let chunks = bytes.len().div_ceil(CHUNK);
    for (index, chunk) in bytes.chunks(CHUNK).enumerate() {
        piece.clear();
        has_errors |= decoder.decode_to_string(chunk, &mut piece, index + 1 == chunks).2;
        text.push_str(&piece);
        pace.report(index, chunks);
        pace.tick(chunk.len() / 64).await;
    }
    (text, has_errors)
}

pub fn check_file_size(bytes: usize) -> Result<()> {
    if bytes <= MAX_FILE_BYTES {
        return Ok(());
    }
    let limit = MAX_FILE_BYTES >> 20;
    Err(Error::too_large(format!("the input is too large: the limit is {limit} MiB")))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::finish;

    fn decoded(bytes: &[u8]) -> (String, &'static Encoding) {
        finish(async |pace| decode(bytes, pace).await).unwrap()
    }

    #[test]
    fn characters_survive_the_ends_of_chunks() {
        for padding in 1..8 {
            let text = "a".repeat(padding) + &"é€😀".repeat(CHUNK / 4);
            assert!(decoded(text.as_bytes()) == (text.clone(), UTF_8));
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            assert!(decoded(&little).0 == text && decoded(&big).0 == text);
        }
    }

    #[test]
    fn what_is_not_utf8_is_windows_1252() {
        assert_eq!(decoded(b"\x80 \x93caf\xE9"), ("€ “café".into(), WINDOWS_1252));
    }
}
