//! Renders one item with a style's elements.

mod choose;
mod context;
mod date;
mod initials;
mod name;
mod name_list;
mod names;
mod number;
mod text;

use std::borrow::Cow;

use citationberg::taxonomy::Variable;

pub use self::context::*;
pub use self::initials::initialise;
use crate::Processor;
use crate::locale::Locale;
use crate::output::case;
use crate::output::token::{self, Mark, Role, Token};
use crate::reference::{Reference, is_east_asian};
use crate::style::{Decor, Node, Style};

pub struct Renderer<'a> {
    pub tokens: Vec<Token<'a>>,
    pub trace: Trace<'a>,
    style: &'a Style,
    locale: &'a Locale,
    item: &'a Reference<'a>,
    context: Context<'a>,
    usage: Usage,
    /// Variables that stood in for names, and are not printed again.
    used_up: Vec<Variable>,
    is_substituting: bool,
    is_in_author: bool,
    /// The language of the text being rendered, which decides how its case changes.
    language: &'a str,
}

/// What the enclosing group has asked for so far.
#[derive(Clone, Copy, Default)]
struct Usage {
    called_variable: bool,
    found_variable: bool,
}

impl<'a> Renderer<'a> {
    pub fn new(processor: &'a Processor, item: &'a Reference<'a>, context: Context<'a>) -> Self {
        Self {
            tokens: Vec::with_capacity(32),
            trace: Trace::default(),
            style: &processor.style,
            locale: &processor.locale,
            item,
            context,
            usage: Usage::default(),
            used_up: Vec::new(),
            is_substituting: false,
            is_in_author: false,
            language: item.language.as_ref().unwrap_or(&processor.locale.language),
        }
    }

    pub fn render(mut self, nodes: &'a [Node]) -> Self {
        self.sequence(nodes, "", 0);
        self
    }

    /// Renders a layout's elements, and says where the first one's output ends.
    pub fn fields(&mut self, nodes: &'a [Node]) -> Option<usize> {
        let mut first_end = None;
        for node in nodes {
            let end = if let Node::Choose(branches) = node {
                let chosen = self.choose(branches);
                self.fields(chosen)
            } else {
                self.node(node);
                Some(self.tokens.len()).filter(|end| *end > 0)
            };
            first_end = first_end.or(end);
        }
        first_end
    }

    /// Renders `nodes` after whatever stands from `start` on, with a delimiter between outputs.
    fn sequence(&mut self, nodes: &'a [Node], delimiter: &'a str, start: usize) {
        for node in nodes {
            if let Node::Choose(branches) = node {
                let chosen = self.choose(branches);
                self.sequence(chosen, delimiter, start);
            } else {
                self.delimited(delimiter, start, |this| this.node(node));
            }
        }
    }

    fn node(&mut self, node: &'a Node) {
        match node {
            Node::Variable { variable, is_short, decor } => {
                self.variable(*variable, *is_short, decor)
            }
            Node::Macro { index, decor } => self.group(&self.style.macros[*index], "", decor),
            Node::Term { term, form, is_plural, decor } => {
                let text = self.locale.find(*term, *form, *is_plural).unwrap_or_default();
                self.in_locale_language(|this| {
                    this.decorated(decor, |this| this.push(Role::Term, text))
                });
            }
            Node::Value { text, decor } => self.decorated(decor, |this| this.push_rich(text)),
            Node::Number { variable, form, decor } => self.number(*variable, *form, decor),
            Node::Label { variable, term, label } => self.number_label(*variable, *term, label),
            Node::Date(format) => self.date(format),
            Node::Names(names) => self.names(names),
            Node::Group { children, delimiter, decor } => self.group(children, delimiter, decor),
            Node::Choose(_) => self.sequence(std::slice::from_ref(node), "", self.tokens.len()),
        }
    }

    /// A group or macro is left out if it calls variables and they are all empty.
    fn group(&mut self, children: &'a [Node], delimiter: &'a str, decor: &'a Decor) {
        let (start, outer) = (self.tokens.len(), std::mem::take(&mut self.usage));
        self.sequence(children, delimiter, start);
        if self.usage.called_variable && !self.usage.found_variable {
            self.tokens.truncate(start);
        }
        self.usage.called_variable |= outer.called_variable;
        self.usage.found_variable = outer.found_variable || self.tokens.len() > start;
        self.decorate(start, decor);
    }

    /// Renders a variable with `body`, and tells the enclosing group how it went.
    fn render_variable(
        &mut self,
        variable: Variable,
        decor: &'a Decor,
        body: impl FnOnce(&mut Self),
    ) {
        let start = self.tokens.len();
        if !self.used_up.contains(&variable) {
            self.decorated(decor, body);
        }
        self.usage.called_variable = true;
        if self.tokens.len() > start {
            self.usage.found_variable = true;
            self.used_up.extend(self.is_substituting.then_some(variable));
        }
    }

    /// Terms are in the locale's language, whatever the item's is.
    fn in_locale_language(&mut self, body: impl FnOnce(&mut Self)) {
        let language = std::mem::replace(&mut self.language, &self.locale.language);
        body(self);
        self.language = language;
    }

    fn delimited(&mut self, delimiter: &'a str, start: usize, body: impl FnOnce(&mut Self)) {
        let before = self.tokens.len();
        body(self);
        if before > start && self.tokens.len() > before && !delimiter.is_empty() {
            self.tokens.insert(before, Token::Text(Role::Affix, delimiter.into()));
        }
    }

    fn decorated(&mut self, decor: &'a Decor, body: impl FnOnce(&mut Self)) {
        let start = self.tokens.len();
        body(self);
        self.decorate(start, decor);
    }

    fn decorate(&mut self, start: usize, decor: &'a Decor) {
        self.decorate_with(start, decor, &decor.prefix, &decor.suffix);
    }

    fn decorate_with(&mut self, start: usize, decor: &Decor, prefix: &'a str, suffix: &'a str) {
        if self.tokens.len() == start {
            return;
        }
        if decor.strip_periods {
            for token in &mut self.tokens[start..] {
                if let Token::Text(Role::Content | Role::Term, text) = token {
                    *text = text.replace('.', "").into();
                }
            }
        }
        if let Some(text_case) = decor.text_case.filter(|_| self.context.sorting.is_none()) {
            case::apply(&mut self.tokens[start..], text_case, self.language);
        }
        if decor.quotes {
            token::enclose(&mut self.tokens, start, Mark::Quote);
        }
        let mut formatting = decor.formatting;
        // Chinese, Japanese and Korean type has no italics, and a slanted copy is a fault.
        formatting.font_style.take_if(|_| {
            token::letters(&self.tokens[start..]).next().is_some()
                && token::letters(&self.tokens[start..]).all(is_east_asian)
        });
        if !formatting.is_empty() {
            token::enclose(&mut self.tokens, start, Mark::Format(formatting));
        }
        if !prefix.is_empty() {
            self.tokens.insert(start, Token::Text(Role::Affix, prefix.into()));
        }
        self.push(Role::Affix, suffix);
        if let Some(display) = decor.display.filter(|_| self.context.in_bibliography) {
            token::enclose(&mut self.tokens, start, Mark::Block(display));
        }
    }

    fn push(&mut self, role: Role, text: impl Into<Cow<'a, str>>) {
        let text = text.into();
        let is_curled = role == Role::Term && text.contains('\'');
        token::push(
            &mut self.tokens,
            role,
            if is_curled { text.replace('\'', "’").into() } else { text },
        );
    }

    fn push_rich(&mut self, text: impl Into<Cow<'a, str>>) {
        crate::output::markup::append(&mut self.tokens, text.into());
    }
}
