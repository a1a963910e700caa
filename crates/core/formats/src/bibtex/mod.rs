//! BibTeX and BibLaTeX.

mod escape;
mod groups;
mod read;
mod symbols;
mod syntax;
mod unescape;
mod write;

pub(crate) use read::read;
pub(crate) use syntax::starts_entry;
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
