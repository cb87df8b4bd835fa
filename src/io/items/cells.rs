//! A row as cells.

use std::borrow::Cow;

pub type Row<'a> = Vec<Cow<'a, str>>;

/// The cells, trimmed and unquoted. A space as the delimiter stands for any run of blanks.
pub fn split<'a>(text: &'a str, delimiter: u8, cells: &mut Row<'a>) {
    let is_blank = |byte: u8| byte == b' ' || byte == b'\t' && delimiter != b'\t';
    let is_delimiter = |byte: u8| byte == delimiter || delimiter == b' ' && byte == b'\t';
    let mut rest = match delimiter {
        b'|' => text.trim().strip_prefix('|').and_then(|it| it.strip_suffix('|')).unwrap_or(text),
        b' ' => text.trim(),
        _ => text,
    };
    cells.clear();
    loop {
        rest = &rest[rest.bytes().take_while(|&byte| is_blank(byte)).count()..];
        let closed = rest.starts_with('"').then(|| closing_quote(rest.as_bytes())).flatten();
        let from = closed.unwrap_or(0);
        let end = rest.as_bytes()[from..].iter().position(|&byte| is_delimiter(byte));
        let cell = trim(&rest[..end.map_or(rest.len(), |end| from + end)]);
        cells.push(match closed {
            Some(closed) if closed + 1 == cell.len() => unquote(trim(&cell[1..closed])),
            _ => cell.into(),
        });
        match end {
            Some(end) => rest = &rest[from + end + 1..],
            None => return,
        }
    }
}

/// Where the quote that `bytes` start with is closed, if that is also the end of a cell.
pub fn closing_quote(bytes: &[u8]) -> Option<usize> {
    let mut at = 1;
    loop {
        match bytes[at..] {
            [] => return None,
            [b'"', b'"', ..] => at += 2,
            [b'"'] | [b'"', b',' | b';' | b'|' | b'\t' | b' ' | b'\r' | b'\n', ..] => {
                return Some(at);
            }
            [b'"', ..] => return None,
            _ => at += 1,
        }
    }
}

/// Also of the padding that fixed-width exports leave, and of a joined file's byte-order mark.
pub fn trim(text: &str) -> &str {
    if matches!(text.as_bytes(), [b'!'..=b'~', .., b'!'..=b'~']) {
        return text;
    }
    text.trim_matches(|c: char| c.is_whitespace() || c.is_control() || c == '\u{feff}')
}

fn unquote(text: &str) -> Cow<'_, str> {
    if text.contains('"') { text.replace("\"\"", "\"").into() } else { text.into() }
}

/// The cells up to the last that is not empty.
pub fn width(cells: &[Cow<str>]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// Empty past the end of a short row.
pub fn cell<'a>(cells: &'a [Cow<str>], column: usize) -> &'a str {
    cells.get(column).map_or("", |cell| cell)
}
