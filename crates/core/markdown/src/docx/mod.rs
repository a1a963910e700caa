//! The tree as a Word document, with real footnotes, lists, tables and equations.

mod body;
mod equation;
mod parts;

use crate::archive::{self, Error};
use crate::tree::Document;

pub const MEDIA_TYPE: &str =
    "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

pub fn write(title: &str, document: &Document) -> Result<Vec<u8>, Error> {
    archive::pack(parts::all(title, &body::Body::of(title, document)))
}
