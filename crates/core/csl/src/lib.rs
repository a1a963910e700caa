//! A CSL 1.0.2 processor.
//!
//! `style` compiles citationberg's tree, and `reference` reads an item. `render` walks the one
//! over the other into a flat list of tokens, which `output` tidies and writes. `document` holds
//! what depends on more than one cite: sorting, disambiguation, positions and collapsing.

mod document;
mod error;
mod locale;
mod numeric;
mod output;
mod page_range;
mod processor;
mod reference;
mod render;
mod review;
mod style;
mod style_source;
pub mod template;

pub use document::{Bibliography, Citation, Document, Entry};
pub use error::Error;
pub use output::{Output, escape_html};
pub use processor::Processor;
pub use review::sentence_case;
pub use style::Style;
pub use style_source::StyleSource;
