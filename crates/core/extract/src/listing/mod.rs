//! Pages that list works: search results, tables of contents, lists of publications.

mod by_doi;
mod layouts;
mod row;

pub use by_doi::by_doi;
use sidenote_model::Listed;

use crate::Page;

/// More than any site shows at once.
const MOST_RESULTS: usize = 2000;

/// The results in a layout that is known by its markup, so that mirrors and proxies work too.
pub fn on_known_site(page: &Page) -> Option<Vec<Listed>> {
    // An article's own page shows related works in the same markup.
    if sidenote_model::identifier::doi_in_url(page.path()).is_some()
        && !page.path().contains("/proceedings/")
    {
        return None;
    }
    layouts::LAYOUTS.iter().find_map(|layout| {
        let rows = page.all(layout.row);
        let results: Vec<_> = rows
            .iter()
            .take(MOST_RESULTS)
            .filter_map(|node| row::read(page, node, layout))
            .collect();
        (!results.is_empty()).then_some(results)
    })
}
