//! RIS, NBIB and both of EndNote’s formats in, and RIS out.

#![no_main]

use sidenote_formats::Format;
use sidenote_fuzz::check_import;

/// The first line decides which parser reads the rest.
const STARTS: [&str; 4] = ["TY  - JOUR\n", "PMID- 1\n", "%0 Book\n", "<records><record>"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for start in STARTS {
        check_import(&[start.as_bytes(), bytes].concat(), Format::Ris);
    }
});
