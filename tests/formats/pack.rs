//! Writes a packed link as docs/formats.md specifies it, whatever the text. The fuzzer uses it too.

use data_encoding::BASE32_NOPAD;

pub fn pack(text: &[u8]) -> String {
    let body = miniz_oxide::deflate::compress_to_vec(text, 0);
    let crc = |bytes| crc32fast::hash(bytes).to_be_bytes();
    let len = &(body.len() as u32).to_be_bytes()[1..];
    let frame = [len, &crc(len)[2..], &body, &crc(&body)].concat();
    format!("v1={}", BASE32_NOPAD.encode(&frame).to_ascii_lowercase())
}
