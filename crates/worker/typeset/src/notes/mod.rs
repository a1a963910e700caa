//! Notes, with their citations formatted, and to and from files.

pub mod export;
pub mod import;
pub mod render;
