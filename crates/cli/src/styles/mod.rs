//! The two places that `sidenote cite` gets styles from.

mod built_in;
mod pack;

pub use built_in::BuiltIn;
pub use pack::Pack;
