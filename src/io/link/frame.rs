//! Frames bytes as letters and digits that show whether they were cut off or altered.
//!
//! The frame is 3 bytes of length, 2 that check the length, the body, and the body's CRC-32, all
//! in lower-case base32. The length has its own check so that damage to it is not taken for a cut.

use data_encoding::BASE32_NOPAD;

use crate::error::{Error, ErrorKind, Result, thousands};

const HEAD_BYTES: usize = 5;
const HEAD_CHARS: usize = 8;

/// The characters that a body of this many bytes takes.
pub fn encoded_len(body: usize) -> usize {
    BASE32_NOPAD.encode_len(HEAD_BYTES + body + 4)
}

pub fn encode(body: &[u8]) -> String {
    let frame = [&head(body.len())[..], body, &crc32fast::hash(body).to_be_bytes()].concat();
    BASE32_NOPAD.encode(&frame).to_ascii_lowercase()
}

pub fn decode(text: &str) -> Result<Vec<u8>> {
    let mut digits: Vec<u8> = text.bytes().filter(|byte| !byte.is_ascii_whitespace()).collect();
    if !digits.iter().all(|digit| matches!(digit, b'a'..=b'z' | b'2'..=b'7')) {
        return Err(damaged());
    }
    digits.make_ascii_uppercase();
    let bytes = |digits| BASE32_NOPAD.decode(digits).map_err(|_| damaged());
    let start = digits.get(..HEAD_CHARS).ok_or_else(|| cut_off("nearly all of it is missing"))?;
    let start = bytes(start)?;
    let len = u32::from_be_bytes([0, start[0], start[1], start[2]]) as usize;
    if start != head(len) || digits.len() > encoded_len(len) {
        return Err(damaged());
    }
    if digits.len() < encoded_len(len) {
        let (found, expected) = (thousands(digits.len()), thousands(encoded_len(len)));
        return Err(cut_off(&format!("it has {found} of its {expected} characters")));
    }
    let mut body = bytes(&digits[HEAD_CHARS..])?;
    let checksum = body.split_off(len);
    if checksum == crc32fast::hash(&body).to_be_bytes() { Ok(body) } else { Err(damaged()) }
}

pub fn damaged() -> Error {
    Error::new(ErrorKind::Damaged, "the link is damaged: it was changed on its way; copy it again")
}

fn cut_off(detail: &str) -> Error {
    Error::new(ErrorKind::CutOff, format!("the link is cut off: {detail}; copy all of it"))
}

fn head(len: usize) -> [u8; HEAD_BYTES] {
    let [_, high, middle, low] = (len as u32).to_be_bytes();
    let [.., first, second] = crc32fast::hash(&[high, middle, low]).to_be_bytes();
    [high, middle, low, first, second]
}
