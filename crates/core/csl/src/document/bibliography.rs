//! The bibliography's entries.

use citationberg::Display;

use super::cluster::{apply_layout, capitalise_leading_term};
use super::{Bibliography, Entry, Registry};
use crate::Output;
use crate::output::token::{self, Mark, Token};
use crate::render::Context;
use crate::style::Section;

impl Registry<'_> {
    pub(super) fn bibliography(&self) -> Bibliography {
        let style = &self.processor.style;
        let section = style.bibliography.as_ref().unwrap_or(&style.citation);
        let mut previous_author = Vec::new();
        let mut entries = Vec::with_capacity(self.order.len());
        for &item in &self.order {
            let (output, author) = self.entry(item, section, &previous_author);
            previous_author = author;
            entries.extend((!output.is_empty()).then_some(Entry { item, output }));
        }
        Bibliography { entries, layout: style.listing.layout }
    }

    fn entry(
        &self,
        item: usize,
        section: &Section,
        previous_author: &[String],
    ) -> (Output, Vec<String>) {
        let style = &self.processor.style;
        let context = Context {
            in_bibliography: style.has_bibliography(),
            previous_author,
            ..self.context(item)
        };
        let mut renderer = self.renderer(item, context);
        let first_field = renderer.fields(&section.nodes);
        let mut tokens = renderer.tokens;
        let has_blocks = tokens.iter().any(|token| matches!(token, Token::Open(Mark::Block(_))));
        if let Some(end) = first_field.filter(|end| {
            style.listing.layout.second_field_align && !has_blocks && *end < tokens.len()
        }) {
            token::enclose(&mut tokens, end, Mark::Block(Display::RightInline));
            tokens.insert(end, Token::Close(Mark::Block(Display::LeftMargin)));
            tokens.insert(0, Token::Open(Mark::Block(Display::LeftMargin)));
        }
        capitalise_leading_term(&mut tokens);
        apply_layout(&mut tokens, &section.decor);
        (Output::new(tokens, &self.processor.locale), renderer.trace.author_names)
    }
}
