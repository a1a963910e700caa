//! Formats citations, and the notes that hold them.

mod cite;
mod notes;

use sidenote_messages::cite::CiteMessage;
use sidenote_messages::notes::NotesMessage;

use crate::cite::{catalogue, document, entry, templates, text_forms};

sidenote_browser::module! {
    "typeset";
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
    NotesMessage {
        RenderMarkdown => notes::render::preview,
        RenderForCopy => notes::export::for_copy,
        ExportNotes => notes::export::export,
        ImportNotes => notes::import::import,
    }
}
