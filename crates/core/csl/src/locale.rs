//! Terms, date formats and options, merged from the style's locales and the locale files.

use std::collections::HashMap;

use citationberg::taxonomy::{Kind, Locator, NumberVariable, OtherTerm, Term};
use citationberg::{DateForm, GrammarGender, LocalizedTerm, OrdinalMatch, TermForm};

use crate::style::DateFormat;

#[derive(Default)]
pub struct Locale {
    /// The language without its dialect, such as `en`.
    pub language: String,
    pub punctuation_in_quote: bool,
    pub only_first_day_is_ordinal: bool,
    terms: HashMap<(Term, TermForm), LocalizedTerm>,
    ordinals: Vec<LocalizedTerm>,
    long_ordinals: Vec<LocalizedTerm>,
    dates: Vec<DateFormat>,
}

impl Locale {
    pub fn merge(
        tag: &str,
        in_style: &[citationberg::Locale],
        files: &[citationberg::Locale],
    ) -> Self {
        let language = tag.split('-').next().unwrap_or(tag);
        // A bare language means its primary dialect, which is the one whose file was found.
        let found = files.first().and_then(|file| file.lang.as_ref()).map(|code| code.0.as_str());
        let dialect =
            found.filter(|found| tag == language && found.starts_with(tag)).unwrap_or(tag);
        let mut merged = Self { language: language.to_lowercase(), ..Self::default() };
        files.iter().rev().for_each(|file| merged.overlay(file));
        for wanted in [None, Some(language), Some(dialect)] {
            let is_wanted = |locale: &&citationberg::Locale| {
                locale.lang.as_ref().map(|code| &*code.0) == wanted
            };
            in_style.iter().filter(is_wanted).for_each(|locale| merged.overlay(locale));
        }
        merged
    }

    /// `None` when no locale defines it, in this form or one it falls back to.
    pub fn find(&self, term: Term, form: TermForm, is_plural: bool) -> Option<&str> {
        let mut forms = std::iter::successors(Some(form), |form| form.fallback());
        let found = forms.find_map(|form| self.terms.get(&(canonical(term), form)))?;
        let text = if is_plural { found.multiple().or(found.single()) } else { found.single() };
        Some(text.unwrap_or_default())
    }

    pub fn term(&self, term: OtherTerm) -> &str {
        self.find(Term::Other(term), TermForm::Long, false).unwrap_or_default()
    }

    pub fn gender(&self, term: Term) -> Option<GrammarGender> {
        self.terms.get(&(canonical(term), TermForm::Long))?.gender
    }

    pub fn date(&self, form: DateForm) -> Option<&DateFormat> {
        self.dates.iter().rfind(|date| date.localised == Some(form))
    }

    /// The `nd` of `2nd`.
    pub fn ordinal_suffix(&self, number: u32, gender: Option<GrammarGender>) -> &str {
        let named = |name, fits: &dyn Fn(&LocalizedTerm) -> bool| {
            let terms =
                self.ordinals.iter().filter(|term| term.name == Term::Other(name) && fits(term));
            in_gender(terms, gender)
        };
        let (last, last_two) = ((number % 10) as u8, (number % 100) as u8);
        let general = named(OtherTerm::Ordinal, &|_| true);
        if general.is_none() && named(OtherTerm::OrdinalN(4), &|_| true).is_some() {
            // CSL 1.0 had four terms, and the English rule for choosing among them.
            let is_regular = !(1..=3).contains(&last) || (11..=13).contains(&last_two);
            return named(OtherTerm::OrdinalN(if is_regular { 4 } else { last }), &|_| true)
                .unwrap_or_default();
        }
        let matching = |digits: u8| {
            named(OtherTerm::OrdinalN(digits), &|term| match term.match_ {
                Some(OrdinalMatch::WholeNumber) => number == u32::from(digits),
                Some(OrdinalMatch::LastTwoDigits) => last_two == digits,
                _ => true,
            })
        };
        matching(last_two).or_else(|| matching(last)).or(general).unwrap_or_default()
    }

    /// `second`, for the numbers up to ten.
    pub fn long_ordinal(&self, number: u32, gender: Option<GrammarGender>) -> Option<&str> {
        let name = Term::Other(OtherTerm::LongOrdinal(number.try_into().ok()?));
        in_gender(self.long_ordinals.iter().filter(|term| term.name == name), gender)
    }

    fn overlay(&mut self, locale: &citationberg::Locale) {
        let terms = locale.terms.as_ref().map_or(&[][..], |terms| &terms.terms);
        let is_suffix = |term: &LocalizedTerm| {
            matches!(term.name, Term::Other(OtherTerm::Ordinal | OtherTerm::OrdinalN(_)))
        };
        // Ordinal suffixes only make sense as a set, so one of them replaces them all.
        if terms.iter().any(is_suffix) {
            self.ordinals = terms.iter().filter(|term| is_suffix(term)).cloned().collect();
        }
        for term in terms {
            if let Term::Other(OtherTerm::LongOrdinal(_)) = term.name {
                self.long_ordinals.push(term.clone());
            }
            self.terms.insert((canonical(term.name), term.form), term.clone());
        }
        self.dates.extend(locale.date.iter().map(DateFormat::from));
        if let Some(options) = &locale.style_options {
            self.punctuation_in_quote =
                options.punctuation_in_quote.unwrap_or(self.punctuation_in_quote);
            self.only_first_day_is_ordinal =
                options.limit_day_ordinals_to_day_1.unwrap_or(self.only_first_day_is_ordinal);
        }
    }
}

fn in_gender<'a>(
    terms: impl Iterator<Item = &'a LocalizedTerm>,
    gender: Option<GrammarGender>,
) -> Option<&'a str> {
    let fitting = terms.filter(|term| term.gender_form.is_none() || term.gender_form == gender);
    let best = fitting.max_by_key(|term| term.gender_form == gender)?;
    Some(best.single().unwrap_or_default())
}

/// Citationberg has several values for a name that is both a locator and a variable or a type.
fn canonical(term: Term) -> Term {
    Term::Locator(match term {
        Term::PageVariable => Locator::Page,
        Term::NumberVariable(NumberVariable::Issue) => Locator::Issue,
        Term::NumberVariable(NumberVariable::Section) => Locator::Section,
        Term::NumberVariable(NumberVariable::Volume) => Locator::Volume,
        Term::Kind(Kind::Book) => Locator::Book,
        Term::Kind(Kind::Chapter) => Locator::Chapter,
        Term::Kind(Kind::Figure) => Locator::Figure,
        _ => return term,
    })
}
