//! Recognition, on PDFs that the tests generate.

mod files;
mod fonts;
mod headings;
mod identifiers;
mod sample;
mod unicode;
