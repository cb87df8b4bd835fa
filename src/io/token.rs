//! JSON's strings, numbers and literals (RFC 8259).
//!
//! `serde_json` would bring float parsing and printing into the download, so it only tests this.

use std::fmt::Write;

/// The length of the token that `bytes` start with, or else the place where it goes wrong.
pub fn token_len(bytes: &[u8]) -> Result<usize, usize> {
    let literal: &[u8] = match bytes.first() {
        Some(b'"') => return string_len(bytes),
        Some(b't') => b"true",
        Some(b'f') => b"false",
        Some(b'n') => b"null",
        _ => return number_len(bytes),
    };
    let same = literal.iter().zip(bytes).take_while(|(due, found)| due == found).count();
    if same == literal.len() { Ok(same) } else { Err(same) }
}

fn string_len(bytes: &[u8]) -> Result<usize, usize> {
    let mut at = 1;
    loop {
        at += match bytes[at..] {
            [b'"', ..] => return Ok(at + 1),
            [b'\\', b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't', ..] => 2,
            [b'\\', b'u', ref rest @ ..] => {
                match rest.iter().take(4).take_while(|byte| byte.is_ascii_hexdigit()).count() {
                    4 => 6,
                    digits => return Err(at + 2 + digits),
                }
            }
            [b'\\', ..] => return Err(at + 1),
            [] | [..b' ', ..] => return Err(at),
            _ => 1,
        };
    }
}

fn number_len(bytes: &[u8]) -> Result<usize, usize> {
    let is = |at: usize, among: &[u8]| bytes.get(at).is_some_and(|byte| among.contains(byte));
    let digits = |at: usize| match bytes[at..].iter().take_while(|b| b.is_ascii_digit()).count() {
        0 => Err(at),
        count => Ok(at + count),
    };
    let start = usize::from(is(0, b"-"));
    let mut end = digits(start)?;
    if is(start, b"0") && end > start + 1 {
        return Err(start + 1);
    }
    if is(end, b".") {
        end = digits(end + 1)?;
    }
    if is(end, b"eE") {
        end = digits(end + 1 + usize::from(is(end + 1, b"+-")))?;
    }
    Ok(end)
}

/// The text of a string token, given without its quotes. `None` if it has half a surrogate pair.
pub fn unescape(inner: &str) -> Option<String> {
    let (mut chars, mut text) = (inner.chars(), String::new());
    let hex = |chars: &mut std::str::Chars| {
        (0..4).try_fold(0, |sum, _| Some(16 * sum + chars.next()?.to_digit(16)?))
    };
    while let Some(next) = chars.next() {
        let escape = if next == '\\' { chars.next() } else { None };
        text.push(match escape {
            Some('b') => '\u{8}',
            Some('f') => '\u{c}',
            Some('n') => '\n',
            Some('r') => '\r',
            Some('t') => '\t',
            Some('u') => char::from_u32(match hex(&mut chars)? {
                high @ 0xD800..0xDC00 => {
                    chars = chars.as_str().strip_prefix("\\u")?.chars();
                    let low = hex(&mut chars).filter(|low| (0xDC00..0xE000).contains(low))?;
                    0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00)
                }
                code => code,
            })?,
            _ => escape.unwrap_or(next),
        });
    }
    Some(text)
}

/// `text` as a JSON string.
pub fn json_text(text: &str) -> String {
    let mut out = String::from('"');
    for next in text.chars() {
        match next {
            '"' => out.push_str("\\\""),
            '\\' => out.push_str("\\\\"),
            '\n' => out.push_str("\\n"),
            ..' ' => _ = write!(out, "\\u{:04x}", u32::from(next)),
            _ => out.push(next),
        }
    }
    out + "\""
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;
    use crate::random::Random;

    #[test]
    fn tokens_are_read_and_written_as_serde_json_does() {
        let strings = r#"" \ \\ \" \/ \b \f \n \r \t \u 00e9 \u001f \ud83d \uDE00 a é"#;
        let others = "- + 0 1 . e E true fals e null";
        let (mut random, mut accepted) = (Random::new(1), 0);
        for round in 0..40_000 {
            let (quote, pieces) = if round % 2 == 0 { ("\"", strings) } else { ("", others) };
            let pieces: Vec<&str> = pieces.split(' ').chain(["\u{1}"]).collect();
            let inner: String =
                (0..round % 5).map(|_| pieces[random.index(pieces.len())]).collect();
            let token = format!("{quote}{inner}{quote}");
            let is_whole = token_len(token.as_bytes()) == Ok(token.len());
            match serde_json::from_str(&token) {
                Ok(Value::String(text)) => {
                    assert!(is_whole && unescape(&inner).as_ref() == Some(&text), "{token}");
                    assert_eq!(serde_json::from_str::<String>(&json_text(&text)).unwrap(), text);
                    accepted += 1;
                }
                Ok(_) => assert!(is_whole, "{token}"),
                Err(_) => assert!(!is_whole || unescape(&inner).is_none(), "{token}"),
            }
        }
        assert!((5_000..19_000).contains(&accepted), "{accepted}");
    }
}
