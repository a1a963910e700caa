//! `cs:sort`, for the bibliography and for the cites of a cluster.

use std::cmp::Ordering;

use citationberg::taxonomy::{NumberVariable, Variable};

use super::position::PlacedCite;
use super::{Registry, collation};
use crate::output::token;
use crate::render::Context;
use crate::style::{NameList, SortBy, SortKey};

impl Registry<'_> {
    pub(super) fn sort_bibliography(&mut self) {
        let Some(section) = &self.processor.style.bibliography else { return };
        let Some(first_key) = section.sort.first() else { return };
        let mut order = self.order.clone();
        self.sort(&mut order, &section.sort, true, |item| *item);
        // A list that is sorted by number keeps its numbers, even when it runs backwards.
        let keeps_numbers =
            order.first().is_some_and(|item| self.sort_text(*item, first_key, true).1);
        if !keeps_numbers {
            order.iter().zip(1..).for_each(|(item, number)| self.numbers[*item] = number);
        }
        self.order = order;
    }

    /// Cites that differ only by their suffix were tied when the cluster was sorted.
    pub(super) fn sort_year_suffixes(&self, cites: &mut [PlacedCite]) {
        let state = |placed: &PlacedCite| &self.disambiguation[placed.cite.item];
        let may_move = |placed: &PlacedCite| {
            placed.cite.prefix.is_empty() && state(placed).year_suffix.is_some()
        };
        let are_tied = |a: &PlacedCite, b: &PlacedCite| {
            may_move(a) && may_move(b) && state(a).first_in_series == state(b).first_in_series
        };
        if !self.processor.style.citation.sort.is_empty() {
            cites
                .chunk_by_mut(are_tied)
                .for_each(|tied| tied.sort_by_key(|placed| state(placed).year_suffix));
        }
    }

    /// Stable. A key is rendered only for the values that the keys before it leave tied.
    pub(super) fn sort<T: Copy>(
        &self,
        values: &mut [T],
        keys: &[SortKey],
        in_bibliography: bool,
        item: fn(&T) -> usize,
    ) {
        let Some((key, later_keys)) = keys.split_first().filter(|_| values.len() > 1) else {
            return;
        };
        let collate = |value: &T| {
            let (text, _) = self.sort_text(item(value), key, in_bibliography);
            (collation::key(&text, &self.processor.locale.language), *value)
        };
        let mut keyed: Vec<_> = values.iter().map(collate).collect();
        keyed.sort_by(|(a, _), (b, _)| compare(a, b, key.is_descending));
        values.iter_mut().zip(&keyed).for_each(|(slot, (_, value))| *slot = *value);
        let mut start = 0;
        for tied in keyed.chunk_by(|(a, _), (b, _)| a == b) {
            self.sort(&mut values[start..start + tied.len()], later_keys, in_bibliography, item);
            start += tied.len();
        }
    }

    /// The text to sort by, and whether the citation number is in it.
    fn sort_text(&self, item: usize, key: &SortKey, in_bibliography: bool) -> (String, bool) {
        let context = Context { in_bibliography, sorting: Some(key.names), ..self.context(item) };
        let reference = &self.items[item];
        match key.by {
            SortBy::Macro(index) => {
                let rendered =
                    self.renderer(item, context).render(&self.processor.style.macros[index]);
                (token::plain(&rendered.tokens), rendered.trace.has_citation_number)
            }
            SortBy::Variable(Variable::Date(variable)) => (
                reference.date(variable).map(|date| date.sort_key([true; 3])).unwrap_or_default(),
                false,
            ),
            SortBy::Variable(Variable::Name(role)) => {
                let format = NameList::plain();
                let mut renderer = self.renderer(item, context);
                renderer.name_list(reference.names(role), &format);
                (token::plain(&renderer.tokens), false)
            }
            SortBy::Variable(variable) => {
                let text = self.renderer(item, context).text_of(variable).unwrap_or_default();
                let is_number = variable == NumberVariable::CitationNumber.into();
                (sidenote_model::item::without_markup(&text), is_number)
            }
        }
    }
}

/// Empty values go last in either direction.
fn compare(a: &[u32], b: &[u32], is_descending: bool) -> Ordering {
    let order = if is_descending { b.cmp(a) } else { a.cmp(b) };
    a.is_empty().cmp(&b.is_empty()).then(order)
}
