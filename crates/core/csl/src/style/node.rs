//! The rendering elements.

use citationberg::taxonomy::{DateVariable, Locator, Term, Variable};
use citationberg::{
    Affixes, ChooseMatch, DateForm, DatePartName, DateParts, DateStrongAnyForm, Display,
    Formatting, LabelPluralize, NumberForm, TermForm, TestPosition, TextCase, VariablelessLabel,
};

use super::Names;

pub enum Node {
    Variable { variable: Variable, is_short: bool, decor: Decor },
    Macro { index: usize, decor: Decor },
    Term { term: Term, form: TermForm, is_plural: bool, decor: Decor },
    Value { text: String, decor: Decor },
    Number { variable: Variable, form: NumberForm, decor: Decor },
    Label { variable: Variable, term: Term, label: Label },
    Date(Box<DateFormat>),
    Names(Box<Names>),
    Group { children: Vec<Node>, delimiter: String, decor: Decor },
    Choose(Vec<Branch>),
}

/// What any element may do to its output.
#[derive(Clone, Default)]
pub struct Decor {
    pub prefix: String,
    pub suffix: String,
    pub formatting: Formatting,
    pub display: Option<Display>,
    pub text_case: Option<TextCase>,
    pub quotes: bool,
    pub strip_periods: bool,
}

#[derive(Clone)]
pub struct Label {
    pub form: TermForm,
    pub plural: LabelPluralize,
    pub decor: Decor,
}

/// `cs:else` is a branch that needs all of no tests.
pub struct Branch {
    pub needs: ChooseMatch,
    pub tests: Vec<Test>,
    pub children: Vec<Node>,
}

#[derive(Clone, Copy)]
pub enum Test {
    /// A bit for each type. An item has one type, so even `match="all"` means any of them.
    Types(u64),
    Variable(Variable),
    IsNumeric(Variable),
    IsUncertainDate(DateVariable),
    Locator(Locator),
    Position(TestPosition),
    Disambiguate,
}

#[derive(Clone)]
pub struct DateFormat {
    pub variable: Option<DateVariable>,
    /// With this, the locale has the parts, and `parts` only adjusts them.
    pub localised: Option<DateForm>,
    pub shown: DateParts,
    pub parts: Vec<DatePart>,
    pub delimiter: String,
    pub decor: Decor,
}

#[derive(Clone)]
pub struct DatePart {
    pub name: DatePartName,
    pub form: DateStrongAnyForm,
    pub states_form: bool,
    pub range_delimiter: Option<String>,
    pub decor: Decor,
}

pub struct SortKey {
    pub by: SortBy,
    pub is_descending: bool,
    pub names: NameLimits,
}

pub enum SortBy {
    Variable(Variable),
    Macro(usize),
}

/// A sort key's own et-al settings.
#[derive(Clone, Copy, Default)]
pub struct NameLimits {
    pub min: Option<u32>,
    pub use_first: Option<u32>,
    pub use_last: Option<bool>,
}

impl Decor {
    pub fn new(affixes: &Affixes, formatting: Formatting) -> Self {
        Self {
            prefix: affixes.prefix.clone().unwrap_or_default(),
            suffix: affixes.suffix.clone().unwrap_or_default(),
            formatting,
            ..Self::default()
        }
    }
}

impl From<&VariablelessLabel> for Label {
    fn from(label: &VariablelessLabel) -> Self {
        let VariablelessLabel { form, plural, text_case, strip_periods, .. } = *label;
        let decor = Decor::new(&label.affixes, label.formatting);
        Self { form, plural, decor: Decor { text_case, strip_periods, ..decor } }
    }
}

impl From<&citationberg::Date> for DateFormat {
    fn from(date: &citationberg::Date) -> Self {
        let decor = Decor::new(&date.affixes, date.formatting);
        Self {
            variable: date.variable,
            localised: date.form,
            shown: date.parts.unwrap_or_default(),
            parts: date.date_part.iter().map(DatePart::from).collect(),
            delimiter: date.delimiter.clone().unwrap_or_default(),
            decor: Decor { display: date.display, text_case: date.text_case, ..decor },
        }
    }
}

impl From<&citationberg::DatePart> for DatePart {
    fn from(part: &citationberg::DatePart) -> Self {
        let decor = Decor::new(&part.affixes, part.formatting);
        Self {
            name: part.name,
            form: part.form(),
            // Only the serialised part tells a default form from a stated one.
            states_form: serde_json::to_value(part).is_ok_and(|part| !part["@form"].is_null()),
            range_delimiter: part.range_delimiter.clone(),
            decor: Decor { text_case: part.text_case, strip_periods: part.strip_periods, ..decor },
        }
    }
}
