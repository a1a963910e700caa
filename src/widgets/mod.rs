//! The parts that screens are made of. They know nothing of the library.

mod button;
mod chart;
mod dialog;
pub mod dom;
mod feedback;
mod field;
pub mod file;
mod icon;
mod menu;
mod section;
pub mod text;
mod toasts;

pub use button::{Button, IconButton, Look, Segmented};
pub use chart::DayChart;
pub use dialog::{Confirm, Dialog, NameDialog};
pub use feedback::{Banner, Empty, ProgressBar, SaveStatus};
pub use field::{Field, NumberInput, SearchBox, Select, TextInput, Toggle};
pub use icon::{Glyph, Icon};
pub use menu::{Menu, MenuItem};
pub use section::Section;
pub use toasts::Toasts;
