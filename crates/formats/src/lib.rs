//! Bibliography files in and out. Plain Rust with no I/O.

pub mod bibtex;
pub mod decode;
pub mod limits;

mod keys;
