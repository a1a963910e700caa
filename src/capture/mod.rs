//! Ways into the library besides saving a page: lists of results, identifiers, and automatically.

mod identifiers;
mod results;
mod settings;

pub use identifiers::IdentifierDialog;
pub use results::Results;
pub use settings::CaptureSettings;
