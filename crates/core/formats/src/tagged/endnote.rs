//! EndNote's tags are RIS's under other names.

use sidenote_model::Source;

use super::Tags;
use crate::ris;

#[rustfmt::skip]
const AS_RIS: [(&str, &str); 25] = [
    ("0", "TY"), ("A", "AU"), ("E", "ED"), ("T", "TI"), ("J", "JF"), ("B", "T2"), ("S", "T3"), ("D", "PY"), ("8", "DA"),
    ("V", "VL"), ("N", "IS"), ("P", "SP"), ("I", "PB"), ("C", "CY"), ("@", "SN"), ("R", "DO"), ("U", "UR"), ("X", "AB"),
    ("K", "KW"), ("Z", "N1"), ("F", "ID"), ("7", "ET"), ("9", "M3"), ("G", "LA"), ("[", "Y2"),
];

pub fn source(tags: Tags) -> Source {
    let renamed = tags
        .0
        .into_iter()
        .filter_map(|(tag, value)| Some((AS_RIS.iter().find(|(own, _)| *own == tag)?.1, value)));
    ris::source(&Tags(renamed.collect()))
}
