//! `cs:names`, with the options it inherits already applied.

use citationberg::taxonomy::{NameVariable, Term};
use citationberg::{
    Affixes, DelimiterBehavior, InheritableNameOptions, NameAnd, NameAsSortOrder, NameForm,
    NameLabelPosition, NamePart, ToAffixes, ToFormatting,
};

use super::{Decor, Label, Node};

pub struct Names {
    pub variables: Vec<NameVariable>,
    /// A macro inherits different options in each place.
    pub in_citation: NameList,
    pub in_bibliography: NameList,
    pub substitute: Vec<Node>,
    pub decor: Decor,
}

#[derive(Clone)]
pub struct NameList {
    pub name: NameFormat,
    /// Between the lists of two variables.
    pub list_delimiter: String,
    pub delimiter: String,
    pub and: Option<NameAnd>,
    pub delimiter_precedes_last: DelimiterBehavior,
    /// The `cs:name` rule is there for inverted names, so organisations keep the inherited one.
    pub delimiter_precedes_organisation: DelimiterBehavior,
    pub delimiter_precedes_et_al: DelimiterBehavior,
    pub sort_order: Option<NameAsSortOrder>,
    pub et_al_min: Option<u32>,
    pub et_al_use_first: Option<u32>,
    pub subsequent_min: Option<u32>,
    pub subsequent_use_first: Option<u32>,
    pub use_last: bool,
    pub et_al: Term,
    pub et_al_decor: Decor,
    pub label: Option<Label>,
    pub label_leads: bool,
    pub decor: Decor,
}

#[derive(Clone)]
pub struct NameFormat {
    pub form: NameForm,
    pub initialize: bool,
    pub initialize_with: Option<String>,
    pub sort_separator: String,
    pub given: PartFormat,
    pub family: PartFormat,
}

/// A part's affixes also enclose its particles, and its formatting does not always.
#[derive(Clone, Default)]
pub struct PartFormat {
    pub affixes: Decor,
    pub look: Decor,
}

impl NameList {
    /// `format` is the element with the children: `names` itself, or the one it stands in for.
    pub fn new(
        names: &citationberg::Names,
        format: &citationberg::Names,
        inherited: &InheritableNameOptions,
    ) -> Self {
        let inherited = inherited.apply(&format.options()).apply(&names.options());
        let default_name = citationberg::Name::default();
        let name = format.name().unwrap_or(&default_name);
        let options = name.options(&inherited);
        let et_al = format.et_al().copied().unwrap_or_default();
        let label = format.label();
        Self {
            name: NameFormat {
                form: options.form,
                initialize: options.initialize,
                initialize_with: options.initialize_with.map(Into::into),
                sort_separator: options.sort_separator.into(),
                given: name.name_part_given().map(PartFormat::from).unwrap_or_default(),
                family: name.name_part_family().map(PartFormat::from).unwrap_or_default(),
            },
            list_delimiter: inherited.names_delimiter.clone().unwrap_or_default(),
            delimiter: options.delimiter.into(),
            and: options.and,
            delimiter_precedes_last: options.delimiter_precedes_last,
            delimiter_precedes_organisation: inherited.delimiter_precedes_last.unwrap_or_default(),
            delimiter_precedes_et_al: options.delimiter_precedes_et_al,
            sort_order: options.name_as_sort_order,
            et_al_min: options.et_al_min,
            et_al_use_first: options.et_al_use_first,
            subsequent_min: options.et_al_subsequent_min,
            subsequent_use_first: options.et_al_subsequent_use_first,
            use_last: options.et_al_use_last,
            et_al: et_al.term.into(),
            et_al_decor: Decor { formatting: et_al.formatting, ..Decor::default() },
            label: label.map(|(label, _)| label.into()),
            label_leads: format.name().is_some()
                && matches!(label, Some((_, NameLabelPosition::BeforeName))),
            decor: Decor::new(&name.to_affixes(), name.to_formatting()),
        }
    }

    /// Every name in full, as when a sort key is a name variable.
    pub fn plain() -> Self {
        let names = citationberg::Names::with_variables(Vec::new());
        Self::new(&names, &names, &InheritableNameOptions::default())
    }
}

impl From<&NamePart> for PartFormat {
    fn from(part: &NamePart) -> Self {
        let look = Decor::new(&Affixes::default(), part.formatting);
        Self {
            affixes: Decor::new(&part.affixes, Default::default()),
            look: Decor { text_case: part.text_case, ..look },
        }
    }
}
