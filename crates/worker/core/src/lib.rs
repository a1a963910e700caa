//! The service worker's core: what every page load, highlight and save needs, and no more.

mod badge;
mod collections;
mod commands;
mod lifecycle;
mod page;
mod page_scripts;
mod pdf_reader;
mod reader;
mod records;
mod sources;
mod web_editors;
mod writing;
mod zoom;

use sidenote_messages::event::BrowserEvent;
use sidenote_messages::page::PageMessage;
use sidenote_messages::pdf_reader::PdfReaderMessage;
use sidenote_messages::reader::ReaderMessage;
use sidenote_messages::store::StoreMessage;
use sidenote_messages::writing::WritingMessage;

sidenote_browser::module! {
    "core";
    StoreMessage {
        Write => records::write,
        WriteOne => records::write_one,
        AddSources => sources::add,
        AddPage => sources::add_page,
    }
    BrowserEvent {
        Installed => lifecycle::installed,
        Started => lifecycle::started,
        TabLoading => lifecycle::tab_loading,
        TabLoaded => lifecycle::tab_loaded,
        TabActivated => lifecycle::tab_activated,
        Committed => lifecycle::committed,
        Command => commands::run,
    }
    PageMessage {
        FromPage => page::answer,
    }
    ReaderMessage {
        FromReader => reader::requests::answer,
        OpenFrame => reader::frames::open,
        SaveFrameNote => reader::frames::save_note,
        DropFrameNote => reader::frames::drop_note,
        CopyCitation => reader::citing::copy,
        OpenSource => reader::reading::open,
        ResumeSource => reader::reading::resume,
        ChangeZoom => zoom::change,
        CollectTab => collections::collect,
        OpenCollection => collections::open,
    }
    PdfReaderMessage {
        FindStoredPdf => pdf_reader::state::find_stored,
        ReadPdfState => pdf_reader::state::read,
        NumberPages => pdf_reader::pages::number,
        CorrectPage => pdf_reader::pages::correct,
        KeepPosition => pdf_reader::pages::keep_position,
        KeepReadingTime => pdf_reader::pages::keep_time,
        DescribeSelection => pdf_reader::marks::describe,
        MarkText => pdf_reader::marks::mark_text,
        MarkFigure => pdf_reader::marks::mark_figure,
        EditMark => pdf_reader::marks::edit,
        FindAdoptable => pdf_reader::adopting::adoptable,
        AdoptAnnotations => pdf_reader::adopting::adopt,
        CopyQuotation => pdf_reader::citing::copy_quotation,
        ReadReference => pdf_reader::citing::read_reference,
    }
    WritingMessage {
        CountWords => writing::count_words,
        PomodoroDue => writing::pomodoro_due,
    }
}
