//! Notes to HTML, text and DOCX, with citations.
//!
//! [`Document::parse`] makes a tree. The caller formats its [`Document::clusters`] in a style and
//! hands them to [`Document::typeset`]. The writers then know only the tree, and write nothing
//! that they have not escaped, so there is no HTML to sanitise.

pub mod archive;
mod autolink;
mod chapter;
mod citation;
mod code;
pub mod docx;
pub mod front_matter;
pub mod html;
mod maths;
mod parse;
pub mod text;
mod tree;
mod typeset;
mod yaml;

pub use chapter::as_chapter;
pub use parse::Options;
pub use tree::Document;
pub use typeset::Typeset;
