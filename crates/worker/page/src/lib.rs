//! What a page needs beyond loading. An unsaved page on which nothing is selected never loads it.

mod citing;
mod collections;
mod frames;
mod highlights;
mod reading;
mod requests;
mod zoom;

use sidenote_messages::reader::ReaderMessage;

sidenote_browser::module! {
    "page";
    ReaderMessage {
        FromReader => requests::answer,
        OpenFrame => frames::open,
        SaveFrameNote => frames::save_note,
        DropFrameNote => frames::drop_note,
        CopyCitation => citing::copy,
        OpenSource => reading::open,
        ChangeZoom => zoom::change,
        CollectTab => collections::collect,
        OpenCollection => collections::open,
    }
}
