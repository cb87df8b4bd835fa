//! The packed form, `v1=…`: lines of text, deflated and framed.
//!
//! The first line is the scenario's JSON without its events. Each later line is an event: a bare
//! size, or JSON as in a file. Saved links depend on this format, so it never changes.

use std::fmt::Write;

use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

use super::frame;
use crate::error::{Error, Result, thousands};
use crate::io::deflate;
use crate::io::json::Cursor;
use crate::io::read::{push_event, read_event, read_unchecked};
use crate::io::write::{header, write_event};
use crate::job::Pace;
use crate::limits::{MAX_LINK_BYTES, MAX_LINK_CHARS};
use crate::scenario::{Event, Scenario, rules};

const PREFIX: &str = "v1=";

/// Bytes inflated between ticks.
const CHUNK: usize = 8 << 10;

/// Refuses a scenario whose link could not be opened again.
pub async fn write_link(scenario: &Scenario, pace: &Pace) -> Result<String> {
    let text = lines(scenario, pace).await?;
    let body = deflate(text.as_bytes(), MAX_LINK_CHARS, pace).await;
    check_len(body.len())?;
    rules::check(scenario, pace).await?;
    Ok(PREFIX.to_owned() + &frame::encode(&body))
}

pub async fn read(payload: &str, pace: &Pace) -> Result<Scenario> {
    // A link that ends a sentence is often copied with the punctuation.
    let payload = payload.trim_end_matches(['.', ',', ';', ')', '>', '"']);
    let body = frame::decode(payload)?;
    check_len(body.len())?;
    let text = String::from_utf8(expand(&body, pace).await?).map_err(|_| frame::damaged())?;
    let mut lines = text.lines();
    let mut scenario = read_unchecked(lines.next().unwrap_or_default(), pace).await?;
    for line in lines {
        let cursor = &mut Cursor::new(line);
        let event = match cursor.peek() {
            Some(b'{') => {
                read_event(cursor, pace).await.and_then(|event| cursor.end().and(Ok(event)))
            }
            _ => line.parse().map(Event::add),
        };
        push_event(event, &mut scenario.events)?;
        pace.tick(1).await;
    }
    Ok(scenario)
}

async fn lines(scenario: &Scenario, pace: &Pace) -> Result<String> {
    let mut text = String::new();
    for (field, value) in header(scenario) {
        _ = write!(text, "{}\"{field}\":{value}", if text.is_empty() { "{" } else { "," });
    }
    text.push('}');
    for (index, event) in scenario.events.iter().enumerate() {
        text.push('\n');
        match event {
            Event::Add { size, name: None } => _ = write!(text, "{size}"),
            _ => write_event(event, &mut text),
        }
        check_expansion(text.len())?;
        pace.step(index, scenario.events.len()).await;
    }
    Ok(text)
}

async fn expand(mut body: &[u8], pace: &Pace) -> Result<Vec<u8>> {
    let mut state = InflateState::new_boxed(DataFormat::Raw);
    let (mut text, mut chunk) = (Vec::new(), vec![0; CHUNK]);
    loop {
        let step = inflate(&mut state, body, &mut chunk, MZFlush::None);
        body = &body[step.bytes_consumed..];
        check_expansion(text.len() + step.bytes_written)?;
        text.extend_from_slice(&chunk[..step.bytes_written]);
        match step.status {
            Ok(MZStatus::StreamEnd) if body.is_empty() => return Ok(text),
            Ok(MZStatus::Ok) if step.bytes_consumed + step.bytes_written > 0 => {}
            _ => return Err(frame::damaged()),
        }
        pace.tick(CHUNK / 32).await;
    }
}

fn check_len(body: usize) -> Result<()> {
    let fits = PREFIX.len() + frame::encoded_len(body) <= MAX_LINK_CHARS;
    if fits { Ok(()) } else { Err(too_long()) }
}

pub fn too_long() -> Error {
    Error::too_large(format!(
        "the link is too large: the limit is {} characters; share the scenario as a file",
        thousands(MAX_LINK_CHARS)
    ))
}

fn check_expansion(bytes: usize) -> Result<()> {
    if bytes <= MAX_LINK_BYTES {
        return Ok(());
    }
    Err(Error::too_large(format!(
        "the link is too large: it would expand past the limit of {} MiB; share the scenario as \
         a file",
        MAX_LINK_BYTES >> 20
    )))
}

#[cfg(test)]
mod tests {
    use miniz_oxide::deflate::compress_to_vec;

    use super::*;
    use crate::error::ErrorKind;
    use crate::job::finish;

    #[test]
    fn a_good_checksum_does_not_excuse_a_bad_body() {
        let head = br#"{"eta":"2","f":2}"#;
        let good = compress_to_vec(head, 1);
        for (body, refusal) in [
            (good.clone(), None),
            (good[..good.len() - 1].into(), Some(ErrorKind::Damaged)),
            ([&good[..], b"more"].concat(), Some(ErrorKind::Damaged)),
            (compress_to_vec(b"\xFF", 1), Some(ErrorKind::Damaged)),
            (compress_to_vec(br#"{"version":2}"#, 1), Some(ErrorKind::NewerVersion)),
            (compress_to_vec(&vec![b' '; MAX_LINK_BYTES + 1], 1), Some(ErrorKind::TooLarge)),
        ] {
            let result = finish(async |pace| read(&frame::encode(&body), pace).await);
            assert_eq!(result.err().map(|error| error.kind()), refusal);
        }
    }
}
