//! Cite grouping and collapsing: `[1–3]`, `Okoro 2019, 2020a, b`.

use citationberg::Collapse;
use sidenote_model::citation::Cite;

use super::Registry;
use super::position::PlacedCite;
use crate::numeric;
use crate::output::token::{self, Role, Token};
use crate::render::Context;

/// A cite as it is printed, and what stands before it.
pub(super) struct Part<'r> {
    pub cite: &'r Cite,
    pub delimiter: &'r str,
    pub tokens: Vec<Token<'r>>,
    /// Its citation number or year suffix, if it may be part of a range.
    ordinal: Option<usize>,
}

impl Registry<'_> {
    pub(super) fn collapse<'r>(&'r self, cites: &[PlacedCite<'r>]) -> Vec<Part<'r>> {
        let style = &self.processor.style;
        let options = &style.citing;
        let mut parts = match options.collapse {
            Some(Collapse::CitationNumber) => {
                let parts =
                    cites.iter().map(|cite| self.part(cite, self.cite_context(cite))).collect();
                ranges(parts, options.after_collapse_delimiter.as_deref())
            }
            None if options.cite_group_delimiter.is_none() => {
                cites.iter().map(|cite| self.part(cite, self.cite_context(cite))).collect()
            }
            _ => {
                let mut parts = Vec::new();
                let mut follows_group = false;
                for group in self.by_author(cites) {
                    let mut members = self.group_parts(&group);
                    if let (Some(first), Some(delimiter), true) =
                        (members.first_mut(), &options.after_collapse_delimiter, follows_group)
                    {
                        first.delimiter = delimiter;
                    }
                    follows_group = group.len() > 1 || !style.is_note;
                    parts.append(&mut members);
                }
                parts
            }
        };
        parts.retain(|part| !part.tokens.is_empty());
        parts
    }

    fn part<'r>(&'r self, placed: &PlacedCite<'r>, context: Context<'r>) -> Part<'r> {
        let rendered = self.render_cite(placed.cite.item, context);
        let is_only_a_number = rendered.trace.has_citation_number && !rendered.trace.has_locator;
        Part {
            cite: placed.cite,
            delimiter: &self.processor.style.citation.delimiter,
            ordinal: (is_only_a_number && !has_affixes(placed.cite)).then_some(context.number),
            tokens: rendered.tokens,
        }
    }

    /// In a sorted cluster, an author's cites move up to the first of them.
    fn by_author<'r>(&'r self, cites: &[PlacedCite<'r>]) -> Vec<Vec<PlacedCite<'r>>> {
        let may_move = !self.processor.style.citation.sort.is_empty();
        let mut groups: Vec<(String, Vec<PlacedCite>)> = Vec::new();
        for placed in cites {
            let author = self.render_cite(placed.cite.item, self.cite_context(placed)).trace.author;
            let author = token::plain(&author.unwrap_or_default());
            let reach = if may_move { groups.len() } else { 1 };
            let group = groups.iter_mut().rev().take(reach).find(|(known, _)| *known == author);
            match group.filter(|_| placed.cite.prefix.is_empty()) {
                Some((_, group)) => group.push(*placed),
                None => groups.push((author, vec![*placed])),
            }
        }
        groups.into_iter().map(|(_, group)| group).collect()
    }

    fn group_parts<'r>(&'r self, group: &[PlacedCite<'r>]) -> Vec<Part<'r>> {
        let style = &self.processor.style;
        let options = &style.citing;
        let between_cites = style.citation.delimiter.as_str();
        let in_group = options.cite_group_delimiter.as_deref().unwrap_or(if style.is_note {
            between_cites
        } else {
            ", "
        });
        let after_collapse = options.after_collapse_delimiter.as_deref().unwrap_or(between_cites);
        let between_suffixes =
            options.year_suffix_delimiter.as_deref().or(options.cite_group_delimiter.as_deref());
        let merges_years =
            matches!(options.collapse, Some(Collapse::YearSuffix | Collapse::YearSuffixRanged));
        let mut parts = Vec::new();
        let (mut previous_year, mut next_delimiter) = (None, between_cites);
        for (index, placed) in group.iter().enumerate() {
            let mut context = self.cite_context(placed);
            context.hides_author |= index > 0 && options.collapse.is_some();
            let suffix = self.disambiguation[placed.cite.item]
                .year_suffix
                .filter(|_| merges_years && placed.locator.is_none() && !has_affixes(placed.cite));
            let mut part = Part {
                delimiter: next_delimiter,
                ordinal: suffix.map(|it| it as usize),
                ..self.part(placed, context)
            };
            let year = suffix.map(|_| {
                let context = Context { hides_author: true, hides_year_suffix: true, ..context };
                token::plain(&self.render_cite(placed.cite.item, context).tokens)
            });
            // After a page number, a comma would make the next year read as another page.
            next_delimiter = if placed.locator.is_some() { after_collapse } else { in_group };
            match suffix.filter(|_| year == previous_year && year.as_deref() != Some("")) {
                Some(suffix) => {
                    part.tokens = vec![Token::Text(Role::Content, numeric::letters(suffix).into())];
                    part.delimiter = between_suffixes.unwrap_or(between_cites);
                    next_delimiter =
                        options.after_collapse_delimiter.as_deref().unwrap_or(in_group);
                }
                None => parts.push(Vec::new()),
            }
            if let Some(same_year) = parts.last_mut() {
                same_year.push(part);
            }
            previous_year = year;
        }
        let is_ranged = options.collapse == Some(Collapse::YearSuffixRanged);
        parts
            .into_iter()
            .flat_map(|same_year| if is_ranged { ranges(same_year, None) } else { same_year })
            .collect()
    }
}

fn has_affixes(cite: &Cite) -> bool {
    !cite.prefix.is_empty() || !cite.suffix.is_empty()
}

/// Three or more in a row become the first, a dash and the last.
fn ranges<'r>(mut parts: Vec<Part<'r>>, after_range: Option<&'r str>) -> Vec<Part<'r>> {
    let follows =
        |a: &Part, b: &Part| a.ordinal.is_some_and(|ordinal| b.ordinal == Some(ordinal + 1));
    let mut start = 0;
    while start < parts.len() {
        let length = parts[start..].chunk_by(follows).next().map_or(1, <[_]>::len);
        if length > 2 {
            parts.drain(start + 1..start + length - 1);
            parts[start + 1].delimiter = "–";
            if let (Some(next), Some(delimiter)) = (parts.get_mut(start + 2), after_range) {
                next.delimiter = delimiter;
            }
        }
        start += length.min(2);
    }
    parts
}
