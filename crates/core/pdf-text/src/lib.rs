//! From the lines that pdf.js finds on a page to quotations, page numbers and references.

mod characters;
mod joining;
mod margins;
mod numbering;
mod page;
mod reference;
mod selection;

pub use joining::page_texts;
pub use numbering::page_labels;
pub use page::{Line, Page, PdfText, is_same_page};
pub use reference::reference_at;
pub use selection::{Piece, Selection};
