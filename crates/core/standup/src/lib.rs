//! The standup's rules: its bullets, carrying over from day to day, and writing it out.

pub mod bullets;
pub mod days;
mod report;
pub mod webhook;

pub use report::{Flavour, Report};
