//! Giving a document's citations to the processor, and putting what it wrote in their place.

use sidenote_model::citation::{BibliographyLayout, Cite, Cluster, Span};

use crate::citation::Citation;
use crate::tree::{Bibliography, Block, Document, Inline, Mark, each_leaf, each_line, from_spans};

/// A document's citations in one style.
#[derive(Default)]
pub struct Typeset {
    /// For each cluster: what stands in the sentence, and in a note style the footnote.
    pub citations: Vec<(Vec<Span>, Option<Vec<Span>>)>,
    /// Each entry's label, if it has one, and the rest.
    pub entries: Vec<(Option<Vec<Span>>, Vec<Span>)>,
    pub layout: BibliographyLayout,
    pub heading: &'static str,
}

impl Document {
    /// Each cited key once, in reading order.
    pub fn keys(&mut self) -> Vec<String> {
        let mut keys = Vec::new();
        self.each_citation(&mut |citation, _| {
            keys.extend(citation.cites.iter().map(|(key, _)| key.clone()))
        });
        let mut seen = std::collections::BTreeSet::new();
        keys.retain(|key| seen.insert(key.clone()));
        keys
    }

    /// The citations whose keys `item_of` knows, numbered as a note style would number them.
    pub fn clusters(&mut self, item_of: &dyn Fn(&str) -> Option<usize>) -> Vec<Cluster> {
        let (mut clusters, mut own_notes) = (Vec::new(), 0);
        self.each_citation(&mut |citation, place| {
            let Some(cites) = resolved(citation, item_of) else { return };
            own_notes += u32::from(!place.is_in_footnote);
            clusters.push(Cluster { cites, note: Some(own_notes + place.footnotes_so_far) });
        });
        clusters
    }

    /// `typeset` answers [`Document::clusters`] for the same `item_of`.
    pub fn typeset(&mut self, typeset: Typeset, item_of: &dyn Fn(&str) -> Option<usize>) {
        let Typeset { citations, entries, layout, heading } = typeset;
        let mut setter = Setter { citations: citations.into_iter(), item_of };
        each_line(&mut self.blocks, &mut |line| setter.line(line, false));
        self.bibliography =
            (!entries.is_empty()).then_some(Bibliography { heading, entries, layout });
    }

    fn each_citation(&mut self, visit: &mut dyn FnMut(&Citation, Place)) {
        walk(&mut self.blocks, &mut Place::default(), visit);
    }
}

#[derive(Clone, Copy, Default)]
struct Place {
    footnotes_so_far: u32,
    is_in_footnote: bool,
}

fn walk(blocks: &mut [Block], place: &mut Place, visit: &mut dyn FnMut(&Citation, Place)) {
    each_line(blocks, &mut |line| {
        each_leaf(line, &mut |leaf| match leaf {
            Inline::Citation(citation) => visit(citation, *place),
            Inline::Footnote(blocks) => {
                place.footnotes_so_far += 1;
                walk(blocks, &mut Place { is_in_footnote: true, ..*place }, visit);
            }
            _ => {}
        });
    });
}

fn resolved(citation: &Citation, item_of: &dyn Fn(&str) -> Option<usize>) -> Option<Vec<Cite>> {
    citation
        .cites
        .iter()
        .map(|(key, cite)| Some(Cite { item: item_of(key)?, ..cite.clone() }))
        .collect()
}

struct Setter<'a> {
    citations: std::vec::IntoIter<(Vec<Span>, Option<Vec<Span>>)>,
    item_of: &'a dyn Fn(&str) -> Option<usize>,
}

impl Setter<'_> {
    fn line(&mut self, line: &mut Vec<Inline>, in_footnote: bool) {
        let mut rest = std::mem::take(line).into_iter().peekable();
        while let Some(mut inline) = rest.next() {
            match &mut inline {
                Inline::Marked(_, inner) => self.line(inner, in_footnote),
                Inline::Footnote(blocks) => each_line(blocks, &mut |line| self.line(line, true)),
                Inline::Citation(citation) => {
                    let next = if let Some(Inline::Text(next)) = rest.peek_mut() {
                        next
                    } else {
                        &mut String::new()
                    };
                    self.set(citation, line, next, in_footnote);
                    continue;
                }
                _ => {}
            }
            line.push(inline);
        }
    }

    fn set(
        &mut self,
        citation: &Citation,
        line: &mut Vec<Inline>,
        next: &mut String,
        in_footnote: bool,
    ) {
        let Some((in_text, note)) =
            resolved(citation, self.item_of).and_then(|_| self.citations.next())
        else {
            return line
                .push(Inline::Marked(Mark::Unknown, vec![Inline::Text(citation.written.clone())]));
        };
        let cited = |spans: &[Span]| {
            Inline::Marked(Mark::Cited(citation.cites[0].0.clone()), from_spans(spans))
        };
        let hugs = in_text.first().map_or(!in_footnote, |span| span.superscript);
        if hugs && let Some(Inline::Text(before)) = line.last_mut() {
            before.truncate(before.trim_end().len());
        }
        line.extend((!in_text.is_empty()).then(|| cited(&in_text)));
        let Some(mut note) = note else { return };
        if in_footnote {
            // The writer's own sentence may go on after it.
            if let Some(last) = note
                .last_mut()
                .filter(|last| last.text.ends_with('.') && next.starts_with(['.', ',', ';']))
            {
                last.text.pop();
            }
            return line.extend([
                Inline::Text(if in_text.is_empty() { "" } else { ", " }.into()),
                cited(&note),
            ]);
        }
        // A prefix such as "see" now starts a sentence.
        if let Some(first) = note.first_mut().filter(|_| !citation.cites[0].1.prefix.is_empty()) {
            let mut letters = first.text.chars();
            first.text =
                letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
        }
        // A note's mark follows the punctuation.
        let punctuation =
            next.len() - next.trim_start_matches(['.', ',', ';', ':', '!', '?']).len();
        line.push(Inline::Text(next.drain(..punctuation).collect()));
        line.push(Inline::Footnote(vec![Block::Paragraph(vec![cited(&note)])]));
    }
}
