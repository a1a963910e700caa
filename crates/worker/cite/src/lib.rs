//! Formats citations. It only reads the store, so it runs in whichever page or worker asks.

mod catalogue;
mod document;
mod entry;
mod load;
mod templates;
mod text_forms;

use sidenote_messages::cite::CiteMessage;

sidenote_browser::module! {
    "cite";
    CiteMessage {
        FormatEntry => entry::format,
        ReviewEntry => entry::review,
        FormatDocument => document::format,
        FormatWorksCited => document::works_cited,
        FormatAs => text_forms::format,
        SearchStyles => catalogue::search,
        NameStyle => catalogue::name,
        ListLanguages => catalogue::languages,
        CheckStyle => catalogue::check,
        ExportStyle => catalogue::export,
        PreviewTemplate => templates::preview,
        ExportTemplate => templates::export,
    }
}
