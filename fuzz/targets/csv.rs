//! CSV in and out, and the detection of encodings and formats.

#![no_main]

use sidenote_formats::Format;
use sidenote_fuzz::check_import;

const HEADER: &[u8] = b"Title,Authors,Year,Date,Type,Pages,DOI,Tags\n";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check_import(bytes, Format::Csv);
    check_import(&[HEADER, bytes].concat(), Format::Csv);
});
