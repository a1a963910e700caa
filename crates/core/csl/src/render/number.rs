//! `cs:number`, and `cs:label` for a number variable.

use citationberg::taxonomy::NumberVariable::{Edition, Issue, Number, Volume};
use citationberg::taxonomy::{Locator, NumberVariable, OtherTerm, Term, Variable};
use citationberg::{LabelPluralize, NumberForm, TermForm};

use super::Renderer;
use crate::numeric::{self, Piece};
use crate::output::token::Role;
use crate::page_range;
use crate::style::{Decor, Label};

const LOCATOR: Variable = Variable::Number(NumberVariable::Locator);

impl<'a> Renderer<'a> {
    pub(super) fn number(&mut self, variable: Variable, form: NumberForm, decor: &'a Decor) {
        self.render_variable(variable, decor, |this| {
            let Some(text) = this.text_of(variable) else { return };
            this.trace.has_citation_number |= variable == NumberVariable::CitationNumber.into();
            this.trace.has_locator |= variable == LOCATOR;
            let is_as_written = form == NumberForm::Numeric
                && text.bytes().all(|byte| byte.is_ascii_alphanumeric());
            if is_as_written || this.context.sorting.is_some() {
                this.push(Role::Content, text);
            } else {
                this.push_rich(this.format_numbers(&text, variable, form));
            }
        });
    }

    pub(super) fn number_label(&mut self, variable: Variable, term: Term, label: &'a Label) {
        let Some(text) = self.text_of(variable).filter(|_| !self.used_up.contains(&variable))
        else {
            return;
        };
        if numeric::leading_label(&text).is_some() {
            return;
        }
        let term = self
            .context
            .locator
            .filter(|_| variable == LOCATOR)
            .map_or(term, |(label, _)| label.into());
        let and = self.locale.term(OtherTerm::And);
        let is_a_count_over_one =
            variable.is_number_of_variable() && text.parse().is_ok_and(|count: u32| count > 1);
        self.label(term, label, is_a_count_over_one || numeric::is_plural(&text, and));
    }

    pub(super) fn label(&mut self, term: Term, label: &'a Label, is_many: bool) {
        let is_plural = match label.plural {
            LabelPluralize::Contextual => is_many,
            plural => plural == LabelPluralize::Always,
        };
        let text = self.locale.find(term, label.form, is_plural).unwrap_or_default();
        self.in_locale_language(|this| {
            this.decorated(&label.decor, |this| this.push(Role::Content, text))
        });
    }

    fn format_numbers(&self, text: &str, variable: Variable, mut form: NumberForm) -> String {
        let pieces = numeric::pieces(text);
        let is_numeric = pieces.iter().all(|piece| numeric::is_number(piece.text));
        let mut formatted = String::new();
        let mut range_end = None;
        for (index, piece) in pieces.iter().enumerate() {
            let mut value = piece.text;
            if let Some((label, rest)) =
                numeric::leading_label(value).filter(|_| is_structured(variable))
            {
                let is_plural = piece.joiner == Some('-');
                formatted +=
                    self.locale.find(label.into(), TermForm::Short, is_plural).unwrap_or_default();
                formatted.push(' ');
                (value, form) = (rest, NumberForm::Numeric);
            }
            formatted +=
                &range_end.take().unwrap_or_else(|| self.format_number(value, variable, form));
            let Some(next) = pieces.get(index + 1) else { break };
            match piece.joiner {
                Some('-') => {
                    let (dash, end) =
                        self.range(Piece { text: value, ..*piece }, next.text, variable);
                    formatted += dash;
                    range_end = end.filter(|_| form == NumberForm::Numeric);
                }
                Some('&') if is_numeric => {
                    let and =
                        self.locale.find(Term::Other(OtherTerm::And), TermForm::Symbol, false);
                    let symbol = and.filter(|and| *and != self.locale.term(OtherTerm::And));
                    formatted += &format!(" {} ", symbol.unwrap_or("&"));
                }
                Some(',') if is_numeric => formatted += ", ",
                _ => formatted += piece.written,
            }
        }
        formatted.replace("\\-", "-")
    }

    /// The dash between two values, and the second one's new form if they are pages.
    fn range<'t>(
        &self,
        first: Piece<'t>,
        last: &str,
        variable: Variable,
    ) -> (&'t str, Option<String>)
    where
        'a: 't,
    {
        let is_page_locator = self.context.locator.is_some_and(|(label, _)| label == Locator::Page);
        let is_page =
            matches!(variable, Variable::Page(_)) || (variable == LOCATOR && is_page_locator);
        let format = self.style.settings.page_range_format.filter(|_| is_page);
        let are_numbers = numeric::is_number(first.text) && numeric::is_number(last);
        let is_dashed = first.written.contains('–');

        let starts_with_digit = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
        let end = page_range::end(first.text, last, format).or_else(|| {
            let is_lettered = starts_with_digit(first.text)
                && starts_with_digit(last)
                && !last.ends_with(|c: char| c.is_ascii_digit());
            is_lettered.then(|| last.into())
        });
        let counts = |text| numeric::is_number(text) || numeric::is_roman(text);
        match end.filter(|_| is_structured(variable) && counts(first.text) && counts(last)) {
            Some(end) if is_page => {
                let dash = self.locale.term(OtherTerm::PageRangeDelimiter);
                (if dash.is_empty() { "–" } else { dash }, Some(end))
            }
            Some(_) => ("–", None),
            None if are_numbers || !is_dashed => (first.written.trim(), None),
            None => (first.written, None),
        }
    }

    fn format_number(&self, value: &str, variable: Variable, form: NumberForm) -> String {
        let Ok(number) = value.parse::<u32>() else { return value.into() };
        let gender = match (variable, self.context.locator) {
            (LOCATOR, Some((label, _))) => self.locale.gender(label.into()),
            (Variable::Number(variable), _) => self.locale.gender(variable.into()),
            _ => self.locale.gender(Term::PageVariable),
        };
        let ordinal = || format!("{number}{}", self.locale.ordinal_suffix(number, gender));
        match form {
            NumberForm::Numeric => value.into(),
            NumberForm::Roman => numeric::roman(number),
            NumberForm::Ordinal => ordinal(),
            NumberForm::LongOrdinal => {
                self.locale.long_ordinal(number, gender).map_or_else(ordinal, Into::into)
            }
        }
    }
}

/// Whether its text may hold ranges and labels. In a statute's section, such as `18-7042`,
/// a hyphen is part of the number.
fn is_structured(variable: Variable) -> bool {
    matches!(
        variable,
        LOCATOR | Variable::Page(_) | Variable::Number(Volume | Issue | Edition | Number)
    )
}
