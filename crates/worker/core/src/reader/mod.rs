//! What a page needs once it is saved or something on it is selected: highlights, notes in a
//! frame, citing and reading progress.

pub mod citing;
pub mod frames;
mod highlights;
pub mod reading;
pub mod requests;
