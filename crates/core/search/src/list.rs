//! The entries that a view shows, in its order.

use std::cmp::{Ordering, Reverse};
use std::ops::Range;

use sidenote_library::address::{page_key, site};
use sidenote_library::fold::fold;
use sidenote_library::view::{Scope, Sort, View};

use crate::document::{Entry, Kind};
use crate::index::Index;
use crate::matching;
use crate::query::Query;

impl Index {
    /// How many entries the view has, and those of them in `wanted`.
    pub fn list(&self, view: &View, wanted: Range<usize>) -> (usize, Vec<&Entry>) {
        let query = Query::parse(&view.text);
        let mut found = self.matches(view, &query, false);
        // Near misses would only be noise beside true matches.
        if found.is_empty() && !query.parts.is_empty() {
            found = self.matches(view, &query, true);
        }
        let total = found.len();
        let order = |a: &(f32, &Entry), b: &(f32, &Entry)| {
            b.0.total_cmp(&a.0).then_with(|| compare(view, a.1, b.1))
        };
        if wanted.end < total {
            found.select_nth_unstable_by(wanted.end, order);
            found.truncate(wanted.end);
        }
        found.sort_unstable_by(order);
        (total, found.into_iter().skip(wanted.start).map(|(_, entry)| entry).collect())
    }

    fn matches(&self, view: &View, query: &Query, allow_typos: bool) -> Vec<(f32, &Entry)> {
        let is_shown = filter(view, query);
        let mut found = Vec::new();
        for (layer, scores) in
            self.layers.iter().zip(matching::scores(self, &query.parts, allow_typos))
        {
            let scored = scores.into_iter().enumerate().filter(|(_, score)| *score > 0.0);
            found.extend(scored.filter_map(|(number, score)| {
                Some((score, layer.entry(number).filter(|entry| is_shown(entry))?))
            }));
        }
        found
    }
}

fn filter<'a>(view: &'a View, query: &'a Query) -> impl Fn(&Entry) -> bool + 'a {
    let page = view.page.as_deref().map(page_key);
    let site = view.site.as_deref().map(site);
    let titled = view.titled.as_deref().map(|title| fold(title.trim()));
    let is_search = !view.text.trim().is_empty();
    move |entry| {
        let host = || entry.page.as_deref().and_then(|page| page.split(['/', '?', '#']).next());
        let is_source = entry.kind == Kind::Source;
        (view.scope == Scope::Everything || is_source == (view.scope == Scope::Sources))
            && (entry.archived == view.archived || entry.archived && is_search)
            && (entry.is_highlight || !view.highlights)
            && view.tag.as_ref().is_none_or(|tag| entry.tags.contains(tag))
            && view.added_since.is_none_or(|since| entry.created >= since)
            && view.collection.as_ref().is_none_or(|id| entry.collections.contains(id))
            && view.csl_type.as_ref().is_none_or(|csl_type| entry.csl_type == *csl_type)
            && view.status.is_none_or(|status| is_source && entry.status == status)
            && page.as_ref().is_none_or(|page| page.is_some() && entry.page == *page)
            && site.as_ref().is_none_or(|site| site.is_some() && host() == site.as_deref())
            && titled.as_ref().is_none_or(|title| entry.title == *title)
            && (view.mentioning.is_empty()
                || view.mentioning.iter().any(|one| entry.mentions.contains(one)))
            && query
                .years
                .as_ref()
                .is_none_or(|years| entry.year.is_some_and(|year| years.contains(&year)))
            && query.tags.iter().all(|wanted| entry.tags.iter().any(|tag| fold(tag) == *wanted))
    }
}

fn compare(view: &View, a: &Entry, b: &Entry) -> Ordering {
    let blank_last = |a: &str, b: &str| (a.is_empty(), a).cmp(&(b.is_empty(), b));
    let by_view = || match view.sort {
        Sort::Added => b.created.cmp(&a.created),
        Sort::Changed => b.changed.cmp(&a.changed),
        Sort::Title => blank_last(&a.title, &b.title),
        Sort::Author => blank_last(&a.author, &b.author).then(a.year.cmp(&b.year)),
        Sort::Year => Reverse(a.year).cmp(&Reverse(b.year)),
    };
    b.pinned.cmp(&a.pinned).then_with(by_view).then_with(|| b.id.cmp(&a.id))
}
