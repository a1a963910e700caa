//! The addresses by which one screen leads to another.

use super::address;

pub const LIBRARY: &str = "/library.html";
pub const NOTES: &str = "/notes.html";
pub const CITE: &str = "/cite.html";
pub const FIND: &str = "/find.html";
pub const CONNECTIONS: &str = "/settings.html?section=connections";

pub fn source(id: &str) -> String {
    address(LIBRARY, &[("id", id)])
}

pub fn note(id: &str) -> String {
    address(NOTES, &[("id", id)])
}

/// The Cite screen, opened on a saved source.
pub fn cite(source: &str) -> String {
    address(CITE, &[("source", source)])
}
