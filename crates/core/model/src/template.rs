//! The user's own citation formats: templates built from chips, and uploaded CSL files.

use serde::{Deserialize, Serialize};

use crate::Entity;

/// Keeps the compiled style within the nesting that the processor allows.
pub const MOST_CHIPS: usize = 30;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Template {
    pub name: String,
    pub chips: Vec<Chip>,
    /// What follows the last field.
    pub ending: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Chip {
    pub field: Field,
    /// The words of a [`Field::Text`] chip.
    pub text: String,
    /// Between this chip and the next.
    pub separator: String,
    pub prefix: String,
    pub suffix: String,
    pub italic: bool,
    pub bold: bool,
    pub quotes: bool,
    pub name_form: NameForm,
    /// With more authors than this, only the first is named, then "et al."
    pub most_names: Option<u8>,
    pub date_form: DateForm,
}

macro_rules! choices {
    ($name:ident { $first:ident = $first_label:literal $(, $other:ident = $label:literal)* $(,)? }) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        pub enum $name { #[default] $first, $($other),* }

        impl $name {
            pub const ALL: &[Self] = &[Self::$first, $(Self::$other),*];

            pub fn label(self) -> &'static str {
                match self { Self::$first => $first_label, $(Self::$other => $label),* }
            }
        }
    };
}

choices!(Field {
    Authors = "Authors",
    Year = "Year",
    Date = "Date",
    Title = "Title",
    Container = "Journal or site",
    Publisher = "Publisher",
    Volume = "Volume",
    Issue = "Issue",
    Pages = "Pages",
    Doi = "DOI",
    Url = "URL",
    Accessed = "Access date",
    Text = "Free text",
});

choices!(NameForm {
    FamilyInitials = "Okoro, B.",
    FamilyGiven = "Okoro, Bisi",
    InitialsFamily = "B. Okoro",
    GivenFamily = "Bisi Okoro",
    Family = "Okoro",
});

choices!(DateForm {
    Long = "As the language writes it",
    DayMonthYear = "2 June 2024",
    MonthYear = "June 2024",
    Iso = "2024-06-02",
    Numeric = "In digits, as the language writes it",
});

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CustomStyle {
    pub name: String,
    pub xml: String,
}

impl Template {
    pub fn display_name(&self) -> String {
        if self.name.trim().is_empty() { "Untitled template".into() } else { self.name.clone() }
    }
}

impl Chip {
    /// A chip with the punctuation that its field most often has.
    pub fn new(field: Field) -> Self {
        let (prefix, suffix, separator) = match field {
            Field::Year => ("(", ")", ". "),
            Field::Container => ("", "", ", "),
            Field::Volume => ("vol. ", "", ", "),
            Field::Issue => ("no. ", "", ", "),
            Field::Doi => ("https://doi.org/", "", ". "),
            Field::Accessed => ("Accessed ", "", ". "),
            Field::Text => ("", "", " "),
            _ => ("", "", ". "),
        };
        Self {
            field,
            prefix: prefix.into(),
            suffix: suffix.into(),
            separator: separator.into(),
            italic: field == Field::Container,
            ..Self::default()
        }
    }
}

impl Entity for Template {
    const KIND: &'static str = "template";
}

impl Entity for CustomStyle {
    const KIND: &'static str = "style";
}
