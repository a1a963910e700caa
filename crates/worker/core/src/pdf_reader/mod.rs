//! What the PDF reader asks for. It draws and listens, and these decide.

pub mod adopting;
pub mod citing;
pub mod marks;
pub mod pages;
pub mod state;
