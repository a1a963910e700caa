//! Decompression with a limit, which the parser does not have.

use hayro_syntax::Filter;
use hayro_syntax::object::Stream;
use memchr::memmem;
use miniz_oxide::inflate::stream::{self, InflateState};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

/// For all the object streams and cross-reference streams of a file.
const MOST_INDEX_BYTES: usize = 128 << 20;
/// LZW expands its input by up to 2,700 times, and only the parser can decode it.
const MOST_LZW_BYTES: usize = 64 << 10;

/// The bytes that may still be decoded.
pub struct Allowance(pub usize);

impl Allowance {
    /// A stream that exceeds the allowance is cut short.
    pub fn decode(&mut self, stream: &Stream) -> Option<Vec<u8>> {
        if self.0 == 0 {
            return None;
        }
        let raw = stream.raw_data();
        self.0 = self.0.saturating_sub(raw.len());
        let mut data = match stream.filters().as_slice() {
            [] => raw[..raw.len().min(self.0)].to_vec(),
            [Filter::FlateDecode] => inflate(&raw, self.0),
            [Filter::Ascii85Decode | Filter::AsciiHexDecode] if raw.len() < self.0 => {
                stream.decoded().ok()?.into_owned()
            }
            [_] | [Filter::Ascii85Decode | Filter::AsciiHexDecode, _]
                if raw.len() <= MOST_LZW_BYTES =>
            {
                stream.decoded().ok()?.into_owned()
            }
            _ => return None,
        };
        data.truncate(self.0);
        self.0 -= data.len();
        Some(data)
    }
}

/// Measures the streams that the parser inflates by itself, before it does.
pub fn has_oversized_index(file: &[u8]) -> bool {
    let mut left = MOST_INDEX_BYTES;
    for at in memmem::find_iter(file, b"/ObjStm").chain(memmem::find_iter(file, b"/XRef")) {
        let rest = &file[at..];
        let Some(keyword) = memmem::find(&rest[..rest.len().min(2048)], b"stream") else {
            continue;
        };
        let mut data = inflate(rest[keyword + "stream".len()..].trim_ascii_start(), left);
        // Filters can be stacked.
        while !data.is_empty() {
            // The extra charge bounds the number of streams too.
            left = left.saturating_sub(data.len() + 1024);
            if left == 0 {
                return true;
            }
            data = if data.starts_with(b"\x78") { inflate(&data, left) } else { Vec::new() };
        }
    }
    false
}

/// Ignores the header and the checksum, and keeps what came before any damage.
fn inflate(zlib: &[u8], limit: usize) -> Vec<u8> {
    let mut input = zlib.get(2..).unwrap_or_default();
    let mut state = InflateState::new_boxed(DataFormat::Raw);
    let (mut output, mut chunk) = (Vec::new(), vec![0; 32 << 10]);
    while output.len() < limit {
        let step = stream::inflate(&mut state, input, &mut chunk, MZFlush::None);
        input = &input[step.bytes_consumed..];
        output.extend_from_slice(&chunk[..step.bytes_written]);
        if step.status != Ok(MZStatus::Ok) || step.bytes_written == 0 {
            break;
        }
    }
    output
}
