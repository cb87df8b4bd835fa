//! Finds hand-ins in any text, such as a mailbox.

use data_encoding::BASE64;

use super::code::code_at;
use crate::job::Pace;

/// Searching this many bytes is one unit of work.
const BYTES_PER_UNIT: usize = 64;

/// A homework link as plain text, in quoted-printable, and inside another URL.
const LINK_STARTS: [&[u8]; 3] = [b"view=homework", b"view=3Dhomework", b"view%3Dhomework"];

/// Each code in `text`, with the number of the line on which it starts. Also returns the lines of
/// the homework links that no code follows.
pub async fn find_codes(text: &[u8], pace: &Pace) -> (Vec<(usize, String)>, Vec<usize>) {
    let (mut codes, mut bare_links, mut open_link, mut line) = (Vec::new(), Vec::new(), None, 1);
    for (offset, &byte) in text.iter().enumerate() {
        line += usize::from(byte == b'\n');
        if let Some(code) = code_at(&text[offset..]) {
            codes.push((line, code));
            open_link = None;
        } else if byte == b'v' && LINK_STARTS.iter().any(|it| text[offset..].starts_with(it)) {
            bare_links.extend(open_link.replace(line));
        }
        if offset % BYTES_PER_UNIT == 0 {
            pace.step(offset, text.len()).await;
        }
    }
    bare_links.extend(open_link);
    (codes, bare_links)
}

/// The decoded mail bodies and attachments that are in base64, each with the line of its header.
pub async fn base64_parts(text: &[u8], pace: &Pace) -> Vec<(usize, Vec<u8>)> {
    let mut parts = Vec::new();
    let mut lines = (1..).zip(text.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii));
    while let Some((number, line)) = lines.next() {
        pace.tick(1).await;
        if line.eq_ignore_ascii_case(b"Content-Transfer-Encoding: base64") {
            // A blank line ends the headers.
            lines.find(|(_, line)| line.is_empty());
            let mut part = Vec::new();
            for bytes in lines.by_ref().map_while(|(_, line)| BASE64.decode(line).ok()) {
                part.extend(bytes);
                pace.tick(1).await;
            }
            parts.push((number, part));
        }
    }
    parts
}
