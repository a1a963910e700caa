//! A whole document's citations and bibliography: everything that depends on more than one cite.

mod bibliography;
mod cluster;
mod collapse;
mod collation;
mod disambiguation;
mod position;
mod sort;

use sidenote_model::Item;
use sidenote_model::citation::{BibliographyLayout, Cluster};

use crate::reference::Reference;
use crate::render::{Context, Disambiguation, GivenNames, Renderer};
use crate::{Output, Processor};

pub struct Document {
    /// One for each cluster.
    pub citations: Vec<Citation>,
    pub bibliography: Bibliography,
}

pub struct Citation {
    /// A narrative citation's names, which stand in the sentence even if the rest is a footnote.
    pub author: Option<Output>,
    pub body: Output,
}

#[derive(Default)]
pub struct Bibliography {
    /// A style with no bibliography lists each item's first footnote.
    pub entries: Vec<Entry>,
    pub layout: BibliographyLayout,
}

pub struct Entry {
    /// The item's place in the list that was given.
    pub item: usize,
    pub output: Output,
}

/// The document's items, and what has been settled about each.
struct Registry<'a> {
    processor: &'a Processor,
    items: Vec<Reference<'a>>,
    /// The items' indices, in the bibliography's order.
    order: Vec<usize>,
    numbers: Vec<usize>,
    first_notes: Vec<Option<u32>>,
    disambiguation: Vec<Disambiguation>,
    given_names: GivenNames,
}

impl Document {
    pub(crate) fn new(processor: &Processor, items: &[Item], clusters: &[Cluster]) -> Self {
        let mut registry = Registry::new(processor, items, clusters);
        registry.sort_bibliography();
        let notes = registry.number_notes(clusters);
        registry.disambiguate(!clusters.is_empty());
        let placed = registry.place(clusters, &notes);
        Self {
            citations: placed.iter().map(|cites| registry.citation(cites)).collect(),
            bibliography: registry.bibliography(),
        }
    }
}

impl Citation {
    /// The author and the rest together, as they stand in running text.
    pub fn inline(&self) -> Output {
        let Some(author) = &self.author else { return self.body.clone() };
        let is_raised = self.body.spans().first().is_some_and(|span| span.superscript);
        author.joined(if is_raised { "" } else { " " }, &self.body)
    }
}

impl<'a> Registry<'a> {
    /// Numbers the items as they are first cited, and the uncited ones after them.
    fn new(processor: &'a Processor, items: &'a [Item], clusters: &[Cluster]) -> Self {
        let (mut order, mut numbers) = (Vec::new(), vec![0; items.len()]);
        let cited = clusters.iter().flat_map(|cluster| &cluster.cites).map(|cite| cite.item);
        for item in cited.chain(0..items.len()) {
            if numbers[item] == 0 {
                order.push(item);
                numbers[item] = order.len();
            }
        }
        Self {
            processor,
            items: items.iter().map(|item| Reference::new(item, &processor.style)).collect(),
            order,
            numbers,
            first_notes: vec![None; items.len()],
            disambiguation: vec![Disambiguation::default(); items.len()],
            given_names: GivenNames::new(),
        }
    }

    fn context(&self, item: usize) -> Context<'_> {
        Context {
            number: self.numbers[item],
            disambiguation: Some(&self.disambiguation[item]),
            given_names: Some(&self.given_names).filter(|names| !names.is_empty()),
            ..Context::default()
        }
    }

    fn renderer<'r>(&'r self, item: usize, context: Context<'r>) -> Renderer<'r> {
        Renderer::new(self.processor, &self.items[item], context)
    }

    fn render_cite<'r>(&'r self, item: usize, context: Context<'r>) -> Renderer<'r> {
        self.renderer(item, context).render(&self.processor.style.citation.nodes)
    }
}
