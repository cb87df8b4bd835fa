//! Bytes as letters and digits that show whether they were cut off or altered.
//!
//! The frame is 3 bytes of length, 2 that check the length, the body, and the body's CRC-32, all
//! in lower-case base32. The length has its own check so that damage to it is not taken for a cut.

use crate::error::{Error, ErrorKind, Result, thousands};
use crate::job::Pace;

const ALPHABET: &[u8; 32] = b"abcdefghijklmnopqrstuvwxyz234567";
const HEAD_BYTES: usize = 5;
const HEAD_CHARS: usize = 8;

/// The characters that a body of this many bytes takes.
pub fn armoured_len(body: usize) -> usize {
    ((HEAD_BYTES + body + 4) * 8).div_ceil(5)
}

pub async fn wrap(body: &[u8], pace: &Pace) -> String {
    let frame = [&head(body.len())[..], body, &checksum(body, pace).await].concat();
    regroup(&frame, 8, 5)
        .into_iter()
        .map(|digit| char::from(ALPHABET[usize::from(digit)]))
        .collect()
}

pub async fn unwrap(text: &str, pace: &Pace) -> Result<Vec<u8>> {
    let mut digits = Vec::with_capacity(text.len());
    for byte in text.bytes() {
        match byte {
            b'a'..=b'z' => digits.push(byte - b'a'),
            b'2'..=b'7' => digits.push(byte - b'2' + 26),
            _ if byte.is_ascii_whitespace() => {}
            _ => return Err(damaged()),
        }
    }
    if digits.len() < HEAD_CHARS {
        return Err(cut_off("nearly all of it is missing"));
    }
    let frame = regroup(&digits, 5, 8);
    let len = u32::from_be_bytes([0, frame[0], frame[1], frame[2]]) as usize;
    if frame[..HEAD_BYTES] != head(len) || digits.len() > armoured_len(len) {
        return Err(damaged());
    }
    if digits.len() < armoured_len(len) {
        let (found, due) = (thousands(digits.len()), thousands(armoured_len(len)));
        return Err(cut_off(&format!("it has {found} of its {due} characters")));
    }
    let (body, tail) = frame[HEAD_BYTES..].split_at(len);
    let (sum, padding) = tail.split_at(4);
    let is_intact = sum == checksum(body, pace).await && padding.iter().all(|&byte| byte == 0);
    if is_intact { Ok(body.into()) } else { Err(damaged()) }
}

pub fn damaged() -> Error {
    Error::new(ErrorKind::Damaged, "the link is damaged: it was changed on its way; copy it again")
}

fn cut_off(detail: &str) -> Error {
    Error::new(ErrorKind::CutOff, format!("the link is cut off: {detail}; copy all of it"))
}

fn head(len: usize) -> [u8; HEAD_BYTES] {
    let [_, high, middle, low] = (len as u32).to_be_bytes();
    let [.., first, second] = crc32(0, &[high, middle, low]).to_be_bytes();
    [high, middle, low, first, second]
}

async fn checksum(body: &[u8], pace: &Pace) -> [u8; 4] {
    let mut crc = 0;
    for chunk in body.chunks(4096) {
        crc = crc32(crc, chunk);
        pace.tick(chunk.len() / 16).await;
    }
    crc.to_be_bytes()
}

/// Extends the CRC of zip and PNG, which finds every change within 32 adjacent bits.
fn crc32(so_far: u32, bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320);
    !bytes.iter().fold(!so_far, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

/// The same bits in groups of `to` instead of `from`, the last group filled up with zeros.
fn regroup(groups: &[u8], from: u32, to: u32) -> Vec<u8> {
    let (mut out, mut held, mut bits) = (Vec::new(), 0u32, 0);
    for &group in groups {
        (held, bits) = (held << from | u32::from(group), bits + from);
        while bits >= to {
            bits -= to;
            out.push((held >> bits) as u8);
            held &= (1 << bits) - 1;
        }
    }
    if bits > 0 {
        out.push((held << (to - bits)) as u8);
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_checksum_and_the_digits_are_the_standard_ones() {
        assert_eq!(crc32(crc32(0, b"1234"), b"56789"), 0xCBF4_3926);
        let digits = regroup(b"foobar", 8, 5).into_iter().map(|digit| ALPHABET[digit as usize]);
        assert_eq!(digits.collect::<Vec<_>>(), b"mzxw6ytboi");
    }
}
