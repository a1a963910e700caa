//! The worker's search module: keeps the index current, and answers lists from it.

mod answers;
mod indexer;
mod pdfs;
mod persist;
mod quarantine;
mod rows;

use sidenote_messages::search::SearchMessage;

sidenote_browser::module! {
    "search";
    SearchMessage {
        ListRows => answers::list_rows,
        ListIds => answers::list_ids,
        CountFacets => answers::count_facets,
        CatchUp => answers::catch_up,
    }
}
