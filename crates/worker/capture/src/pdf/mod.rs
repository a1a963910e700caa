//! Recognising and storing PDFs: from a tab, from a source's address, or from the user's disk.

pub mod download;
mod identify;
mod incoming;
pub mod tab;
pub mod uploads;
