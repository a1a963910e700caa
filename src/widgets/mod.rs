//! The parts that screens are made of. Their styles are in `styles/widgets.css`.

mod button;
mod chart;
mod dialog;
pub mod dom;
mod feedback;
mod field;
pub mod file;
mod flow;
mod icon;
mod list;
mod menu;
mod tags;
pub mod text;
pub mod toast;
mod versions;

pub use button::{Button, IconButton, Look, Segmented};
pub use chart::DayChart;
pub use dialog::{Confirm, Dialog, NameDialog};
pub use feedback::{Banner, Empty, Key, ProgressBar, SaveStatus};
pub use field::{Field, NumberInput, SearchBox, Select, TextInput, Toggle};
pub use flow::{For, Show};
pub use icon::{Glyph, Icon};
pub use list::{RowList, RowText, use_listing};
pub use menu::{Menu, MenuItem};
pub use tags::{TagChip, TagEditor, Tags};
pub use versions::Versions;
