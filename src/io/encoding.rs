//! Bytes to text, in the encodings that editors and spreadsheets save.

use crate::error::{Error, Result};
use crate::job::Pace;
use crate::limits::MAX_FILE_BYTES;

/// Bytes decoded between ticks.
const CHUNK: usize = 1 << 16;

/// Windows-1252 from 0x80 to 0x9F. Every other byte is its own code point.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16 { big_endian: bool },
    Windows1252,
}

/// The text of a file, without its byte-order mark.
pub async fn decode(bytes: &[u8], pace: &Pace) -> Result<(String, Encoding)> {
    check_file_size(bytes.len())?;
    let (mut encoding, bytes) = match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => (Encoding::Utf8, rest),
        [0xFF, 0xFE, rest @ ..] => (Encoding::Utf16 { big_endian: false }, rest),
        [0xFE, 0xFF, rest @ ..] => (Encoding::Utf16 { big_endian: true }, rest),
        [1..=255, 0, ..] => (Encoding::Utf16 { big_endian: false }, bytes),
        [0, 1..=255, ..] => (Encoding::Utf16 { big_endian: true }, bytes),
        _ => (Encoding::Utf8, bytes),
    };
    let (mut text, mut done) = (String::with_capacity(bytes.len()), 0);
    while done < bytes.len() {
        let chunk = &bytes[done..bytes.len().min(done + CHUNK)];
        match encoding.append(chunk, done + chunk.len() == bytes.len(), &mut text) {
            Some(used) => done += used,
            None => {
                text.clear();
                (encoding, done) = (Encoding::Windows1252, 0);
            }
        }
        pace.report(done, bytes.len());
        pace.tick(chunk.len() / 64).await;
    }
    Ok((text, encoding))
}

pub fn check_file_size(bytes: usize) -> Result<()> {
    if bytes <= MAX_FILE_BYTES {
        return Ok(());
    }
    let limit = MAX_FILE_BYTES >> 20;
    Err(Error::too_large(format!("the input is too large: the limit is {limit} MiB")))
}

impl Encoding {
    /// Returns the bytes used, which leave out a character that runs on into the next chunk, or
    /// `None` if the bytes are not in this encoding.
    fn append(self, chunk: &[u8], is_last: bool, text: &mut String) -> Option<usize> {
        match self {
            Self::Utf8 => match str::from_utf8(chunk) {
                Ok(valid) => text.push_str(valid),
                Err(error) if error.error_len().is_none() && !is_last => {
                    return self.append(&chunk[..error.valid_up_to()], true, text);
                }
                Err(_) => return None,
            },
            Self::Utf16 { big_endian } => {
                let unit = |pair: &[u8]| match *pair {
                    [high, low] if big_endian => u16::from_be_bytes([high, low]),
                    [low, high] => u16::from_le_bytes([low, high]),
                    _ => char::REPLACEMENT_CHARACTER as u16,
                };
                if !is_last && (0xD800..0xDC00).contains(&unit(&chunk[CHUNK - 2..])) {
                    return self.append(&chunk[..CHUNK - 2], true, text);
                }
                for decoded in char::decode_utf16(chunk.chunks(2).map(unit)) {
                    text.push(decoded.unwrap_or(char::REPLACEMENT_CHARACTER));
                }
            }
            Self::Windows1252 => {
                for &byte in chunk {
                    let special = WINDOWS_1252.get(usize::from(byte.wrapping_sub(0x80)));
                    text.push(special.copied().unwrap_or(byte.into()));
                }
            }
        }
        Some(chunk.len())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::finish;

    fn decoded(bytes: &[u8]) -> (String, Encoding) {
        finish(async |pace| decode(bytes, pace).await).unwrap()
    }

    #[test]
    fn characters_survive_the_ends_of_chunks() {
        for padding in 1..8 {
            let text = "a".repeat(padding) + &"é€😀".repeat(CHUNK / 4);
            assert!(decoded(text.as_bytes()) == (text.clone(), Encoding::Utf8));
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            assert!(decoded(&little).0 == text && decoded(&big).0 == text);
        }
    }

    #[test]
    fn what_is_not_utf8_is_windows_1252() {
        assert_eq!(decoded(b"\x80 \x93caf\xE9"), ("€ “café".into(), Encoding::Windows1252));
    }
}
