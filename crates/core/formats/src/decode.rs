//! Bytes to text, in whatever encoding they turn out to be.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// How much of a file is enough to guess its encoding from.
const SAMPLE: usize = 1 << 20;

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    pub encoding: &'static str,
    /// Nothing in the file says that this is its encoding.
    pub is_guess: bool,
    /// Some bytes were no text in this encoding, and became U+FFFD.
    pub is_lossy: bool,
}

pub fn text(bytes: &[u8]) -> Decoded<'_> {
    with_label(bytes, declared(bytes, "encoding"))
}

/// `content_type` is the HTTP header, where there was one.
pub fn html(bytes: &[u8], content_type: Option<&str>) -> String {
    let served = content_type.and_then(|header| declared(header.as_bytes(), "charset"));
    with_label(bytes, served.or_else(|| declared(bytes, "charset"))).text.into_owned()
}

fn with_label<'a>(bytes: &'a [u8], label: Option<&'static Encoding>) -> Decoded<'a> {
    let known = (Encoding::for_bom(bytes).map(|(encoding, _)| encoding))
        .or_else(|| unmarked_utf16(bytes))
        // Files are often saved again as UTF-8 under their old label.
        .or_else(|| is_mostly_utf8(bytes).then_some(UTF_8))
        .or(label.filter(|label| label.output_encoding() != UTF_8));
    let (text, encoding, is_lossy) = known.unwrap_or_else(|| guess(bytes)).decode(bytes);
    Decoded { text, encoding: encoding.name(), is_guess: known.is_none(), is_lossy }
}

/// The encoding named after `word` near the top: XML's and HTML's declarations, JabRef's comment.
fn declared(bytes: &[u8], word: &str) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]).to_ascii_lowercase();
    let label = head.split_once(word)?.1.trim_start_matches([' ', '=', ':', '"', '\'']);
    let end = label.find(|c: char| !c.is_ascii_alphanumeric() && !"-_".contains(c));
    Encoding::for_label_no_replacement(&label.as_bytes()[..end.unwrap_or(label.len())])
}

/// Every format here has ASCII syntax, which in UTF-16 makes every other byte zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(400)];
    let zeros =
        |start: usize| head.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count();
    let is_half = |these: usize, those: usize| these * 5 > head.len() && these > those * 8;
    let (even, odd) = (zeros(0), zeros(1));
    is_half(odd, even).then_some(UTF_16LE).or(is_half(even, odd).then_some(UTF_16BE))
}

/// One stray byte should not turn every accent in a file into two wrong letters.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    if std::str::from_utf8(bytes).is_ok() {
        return true;
    }
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good > bad * 2
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
    let sample = &bytes[start..bytes.len().min(start + SAMPLE)];
    let mut detector = chardetng::EncodingDetector::new();
    detector.feed(sample, true);
    // A few accents are too little to tell Latin code pages apart, and this is the commonest.
    let is_sparse = sample.iter().filter(|byte| !byte.is_ascii()).count() < 4;
    if is_sparse { WINDOWS_1252 } else { detector.guess(None, false) }
}
