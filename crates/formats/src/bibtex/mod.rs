//! BibTeX and BibLaTeX.

mod escape;
mod symbols;
mod write;

pub use write::{entry, write};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialect {
    /// For bibtex: accents as TeX commands, and only the classic types.
    BibTex,
    /// For biber: Unicode, whole dates and more types.
    BibLaTex,
}

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
