//! Raw DEFLATE compression in slices, for links and zip files.

use miniz_oxide::DataFormat;
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output};

use crate::job::Pace;

/// Bytes compressed between ticks.
const CHUNK: usize = 8 << 10;

/// `input` must not be empty. The output is incomplete if it is longer than `max_bytes`.
pub async fn deflate(input: &[u8], max_bytes: usize, pace: &Pace) -> Vec<u8> {
    let (mut compressor, mut output) = (Box::<CompressorOxide>::default(), Vec::new());
    // On long input, a higher level takes much longer and gains little.
    compressor.set_format_and_level(DataFormat::Raw, if input.len() < 8 * CHUNK { 6 } else { 2 });
    let chunks = input.len().div_ceil(CHUNK);
    for (index, chunk) in input.chunks(CHUNK).enumerate() {
        let flush = if index + 1 == chunks { TDEFLFlush::Finish } else { TDEFLFlush::None };
        compress_to_output(&mut compressor, chunk, flush, |bytes| {
            output.extend_from_slice(bytes);
            true
        });
        if output.len() > max_bytes {
            break;
        }
        pace.report(index, chunks);
        pace.tick(chunk.len() / 8).await;
    }
    output
}
