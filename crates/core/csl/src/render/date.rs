//! `cs:date`: localised and spelt-out formats, seasons and ranges.

use citationberg::taxonomy::{DateVariable, OtherTerm, Term};
use citationberg::{
    DateDayForm, DateMonthForm, DatePartName, DateStrongAnyForm as Form, LongShortForm, TermForm,
};

use super::Renderer;
use crate::output::token::Role;
use crate::reference::{DateValue, Day};
use crate::style::{DateFormat, DatePart, Decor};

const SEASONS: [OtherTerm; 4] =
    [OtherTerm::Season01, OtherTerm::Season02, OtherTerm::Season03, OtherTerm::Season04];

/// A date part, and the style's adjustment of it if the locale supplied it.
#[derive(Clone, Copy)]
struct Part<'a> {
    base: &'a DatePart,
    adjusted: Option<&'a DatePart>,
}

/// Where two dates meet at a range's dash, the affixes on that side go.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Whole,
    Start,
    End,
}

impl<'a> Renderer<'a> {
    pub(super) fn date(&mut self, format: &'a DateFormat) {
        let Some(variable) = format.variable else { return };
        // The day on which a work was read does not tell it from another.
        let is_ignored = self.context.is_comparing && variable == DateVariable::Accessed;
        self.render_variable(variable.into(), &format.decor, |this| {
            let Some(date) = this.item.date(variable).filter(|_| !is_ignored) else { return };
            let localised = format.localised.and_then(|form| this.locale.date(form));
            let parts = parts(format, localised);
            let has = |name| parts.iter().any(|part| part.base.name == name);
            if this.context.sorting.is_some() {
                let shown = [DatePartName::Year, DatePartName::Month, DatePartName::Day].map(has);
                this.push(Role::Content, date.sort_key(shown));
            } else if let Some(literal) = &date.literal {
                if has(DatePartName::Year) {
                    this.push_rich(literal);
                }
            } else {
                this.date_or_range(date, variable, &parts, &localised.unwrap_or(format).delimiter);
            }
        });
    }

    fn date_or_range(
        &mut self,
        date: &'a DateValue,
        variable: DateVariable,
        parts: &[Part<'a>],
        delimiter: &'a str,
    ) {
        let start = self.tokens.len();
        let run = |this: &mut Self, parts: &[Part<'a>], day: Day, side| {
            let parts: Vec<_> = parts
                .iter()
                .filter_map(|part| Some((part, this.part_text(*part, day, date)?)))
                .collect();
            let (start, count) = (this.tokens.len(), parts.len());
            for (index, (part, text)) in parts.into_iter().enumerate() {
                this.delimited(delimiter, start, |this| {
                    let (start, decor) = (this.tokens.len(), &part.base.decor);
                    this.push(Role::Content, text);
                    let takes_suffix = variable != DateVariable::Accessed
                        || this.item.date(DateVariable::Issued).is_none();
                    if part.base.name == DatePartName::Year && takes_suffix {
                        this.push_implicit_year_suffix();
                    }
                    let prefix = if side == Side::End && index == 0 { "" } else { &decor.prefix };
                    let suffix =
                        if side == Side::Start && index + 1 == count { "" } else { &decor.suffix };
                    this.decorate_with(start, &part.decor(), prefix, suffix);
                });
            }
        };
        let Some((end, largest)) =
            date.end.and_then(|end| Some((end, largest_difference(date.start, end, parts)?)))
        else {
            return run(self, parts, date.start, Side::Whole);
        };
        let repeats = |part: &Part| size(part.base.name) <= size(largest.base.name);
        let first = parts.iter().position(repeats).unwrap_or(0);
        let after = parts.iter().rposition(repeats).map_or(parts.len(), |last| last + 1);
        run(self, &parts[..first], date.start, Side::Whole);
        self.delimited(delimiter, start, |this| {
            run(this, &parts[first..after], date.start, Side::Start);
            this.push(Role::Content, largest.range_delimiter());
            run(this, &parts[first..after], end, Side::End);
        });
        self.delimited(delimiter, start, |this| {
            run(this, &parts[after..], date.start, Side::Whole)
        });
    }

    fn part_text(&self, part: Part, day: Day, date: &DateValue) -> Option<String> {
        let month = day.month.checked_sub(1).and_then(OtherTerm::month).map(Term::Other);
        let term = |term, form| self.locale.find(term, form, false).map(String::from);
        match part.form() {
            Form::Year(_) if day.year == 0 => None,
            Form::Year(LongShortForm::Short) if day.year >= 1000 => {
                Some(format!("{:02}", day.year % 100))
            }
            Form::Year(_) => Some(match day.year {
                ..0 => format!("{}{}", -day.year, self.locale.term(OtherTerm::Bc)),
                0..1000 => format!("{}{}", day.year, self.locale.term(OtherTerm::Ad)),
                year => year.to_string(),
            }),
            Form::Month(form) if day.month == 0 => {
                match SEASONS.get(usize::from(day.season).wrapping_sub(1)) {
                    Some(season) if form == DateMonthForm::Short => {
                        term(Term::Other(*season), TermForm::Short)
                    }
                    Some(season) => term(Term::Other(*season), TermForm::Long),
                    None => date.season_name.clone(),
                }
            }
            Form::Month(DateMonthForm::Long) => term(month?, TermForm::Long),
            Form::Month(DateMonthForm::Short) => term(month?, TermForm::Short),
            Form::Month(DateMonthForm::Numeric) => Some(day.month.to_string()),
            Form::Month(DateMonthForm::NumericLeadingZeros) => Some(format!("{:02}", day.month)),
            Form::Day(_) if day.day == 0 => None,
            Form::Day(DateDayForm::NumericLeadingZeros) => Some(format!("{:02}", day.day)),
            Form::Day(DateDayForm::Ordinal)
                if day.day == 1 || !self.locale.only_first_day_is_ordinal =>
            {
                Some(format!(
                    "{}{}",
                    day.day,
                    self.locale.ordinal_suffix(day.day.into(), self.locale.gender(month?))
                ))
            }
            Form::Day(_) => Some(day.day.to_string()),
        }
    }
}

impl<'a> Part<'a> {
    fn form(self) -> Form {
        self.adjusted.filter(|part| part.states_form).unwrap_or(self.base).form
    }

    fn range_delimiter(self) -> &'a str {
        let stated = self.adjusted.and_then(|part| part.range_delimiter.as_deref());
        stated.or(self.base.range_delimiter.as_deref()).unwrap_or("–")
    }

    fn decor(self) -> Decor {
        let (base, adjusted) = (&self.base.decor, &self.adjusted.unwrap_or(self.base).decor);
        Decor {
            formatting: adjusted.formatting.apply(base.formatting),
            text_case: adjusted.text_case.or(base.text_case),
            strip_periods: adjusted.strip_periods || base.strip_periods,
            ..Decor::default()
        }
    }
}

impl DateValue {
    /// Digits that sort as the date does. `shown` says which of year, month and day count.
    pub fn sort_key(&self, shown: [bool; 3]) -> String {
        let key = |day: Day| {
            let [year, month, day] = [(day.year, 0), (day.month.into(), 1), (day.day.into(), 2)]
                .map(|(value, part)| if shown[part] { value } else { 0 });
            format!("{}{month:02}{day:02} ", year + 200_000)
        };
        match &self.literal {
            Some(literal) => literal.clone(),
            None => [self.start].into_iter().chain(self.end).map(key).collect(),
        }
    }
}

fn parts<'a>(format: &'a DateFormat, localised: Option<&'a DateFormat>) -> Vec<Part<'a>> {
    let Some(localised) = localised else {
        return format.parts.iter().map(|base| Part { base, adjusted: None }).collect();
    };
    let is_shown = |part: &&DatePart| match part.name {
        DatePartName::Year => true,
        DatePartName::Month => format.shown.has_month(),
        DatePartName::Day => format.shown.has_day(),
    };
    let adjust = |base: &'a DatePart| Part {
        base,
        adjusted: format.parts.iter().find(|part| part.name == base.name),
    };
    localised.parts.iter().filter(is_shown).map(adjust).collect()
}

fn largest_difference<'a>(start: Day, end: Day, parts: &[Part<'a>]) -> Option<Part<'a>> {
    let differs = |part: &&Part| match part.base.name {
        DatePartName::Year => start.year != end.year,
        DatePartName::Month => (start.month, start.season) != (end.month, end.season),
        DatePartName::Day => start.day != end.day,
    };
    parts.iter().filter(differs).max_by_key(|part| size(part.base.name)).copied()
}

fn size(name: DatePartName) -> u8 {
    match name {
        DatePartName::Day => 0,
        DatePartName::Month => 1,
        DatePartName::Year => 2,
    }
}
