//! `cs:text` with a variable.

use std::borrow::Cow;

use citationberg::NumberForm;
use citationberg::taxonomy::{NumberVariable, StandardVariable, Variable};

use super::Renderer;
use crate::numeric;
use crate::output::token::Role;
use crate::style::Decor;

impl<'a> Renderer<'a> {
    pub(super) fn variable(&mut self, variable: Variable, is_short: bool, decor: &'a Decor) {
        let standard = match variable {
            Variable::Number(_) | Variable::Page(_) => {
                return self.number(variable, NumberForm::Numeric, decor);
            }
            Variable::Standard(standard) => standard,
            Variable::Date(_) | Variable::Name(_) => return self.usage.called_variable = true,
        };
        if standard == StandardVariable::YearSuffix {
            // Most items have no suffix, and its absence must not hide the "n.d." beside it.
            if self.text_of(variable).is_some() {
                self.render_variable(variable, decor, Self::push_year_suffix);
            }
            return;
        }
        self.render_variable(variable, decor, |this| {
            let short = if is_short { this.item.short_text(variable) } else { None };
            let Some(text) = short.or_else(|| this.text_of(variable)) else { return };
            match standard {
                StandardVariable::URL | StandardVariable::DOI => this.push(Role::Verbatim, text),
                _ => this.push_rich(text),
            }
            if standard == StandardVariable::CitationLabel {
                this.push_implicit_year_suffix();
            }
        });
    }

    /// A text or number variable, of the item or of this cite.
    pub fn text_of(&self, variable: Variable) -> Option<Cow<'a, str>> {
        let context = &self.context;
        match variable {
            Variable::Number(NumberVariable::Locator) => {
                context.locator.map(|(_, text)| text.into())
            }
            Variable::Number(NumberVariable::CitationNumber) => {
                Some(context.number.to_string().into())
            }
            Variable::Number(NumberVariable::FirstReferenceNoteNumber) => {
                context.place.first_note.map(|note| note.to_string().into())
            }
            Variable::Standard(StandardVariable::YearSuffix) => {
                let suffix =
                    context.disambiguation?.year_suffix.filter(|_| !context.hides_year_suffix);
                suffix.map(|index| numeric::letters(index).into())
            }
            _ => self.item.text(variable).map(Cow::Borrowed),
        }
    }

    /// Where the style gives the suffix no place, it follows the first year or label.
    pub(super) fn push_implicit_year_suffix(&mut self) {
        if !self.style.places_year_suffix && !self.trace.has_year_suffix {
            self.push_year_suffix();
        }
    }

    fn push_year_suffix(&mut self) {
        if let Some(suffix) = self.text_of(StandardVariable::YearSuffix.into()) {
            self.trace.has_year_suffix = true;
            self.push(Role::Content, suffix);
        }
    }
}
