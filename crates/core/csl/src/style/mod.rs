//! A style, compiled from citationberg's tree into one that is quick to walk.

mod check;
mod compile;
mod names;
mod node;

use std::collections::HashMap;

use citationberg::taxonomy::{StandardVariable, Variable};
use citationberg::{Collapse, DisambiguationRule, StyleClass, SubsequentAuthorSubstituteRule};
use sidenote_model::citation::BibliographyLayout;

use self::compile::Compiler;
pub(crate) use self::names::{NameFormat, NameList, Names};
pub(crate) use self::node::*;
use crate::Error;

pub struct Style {
    pub title: String,
    pub short_title: Option<String>,
    pub default_locale: Option<String>,
    /// Citations go in footnotes, not in the text.
    pub is_note: bool,
    pub(crate) settings: citationberg::IndependentStyleSettings,
    pub(crate) locales: Vec<citationberg::Locale>,
    pub(crate) macros: Vec<Vec<Node>>,
    pub(crate) citation: Section,
    pub(crate) citing: CitationOptions,
    pub(crate) bibliography: Option<Section>,
    pub(crate) listing: BibliographyOptions,
    /// The variables it may ask for, by their CSL-JSON names.
    pub(crate) variables: HashMap<String, Variable>,
    /// Otherwise a year suffix follows the first year.
    pub(crate) places_year_suffix: bool,
    pub(crate) tests_disambiguate: bool,
}

/// `cs:citation` or `cs:bibliography`.
pub(crate) struct Section {
    pub nodes: Vec<Node>,
    pub decor: Decor,
    pub delimiter: String,
    pub sort: Vec<SortKey>,
}

pub(crate) struct CitationOptions {
    pub add_names: bool,
    pub add_given_name: Option<DisambiguationRule>,
    pub add_year_suffix: bool,
    pub collapse: Option<Collapse>,
    pub cite_group_delimiter: Option<String>,
    pub year_suffix_delimiter: Option<String>,
    pub after_collapse_delimiter: Option<String>,
    pub near_note_distance: u32,
}

#[derive(Default)]
pub(crate) struct BibliographyOptions {
    pub layout: BibliographyLayout,
    pub author_substitute: Option<String>,
    pub author_substitute_rule: SubsequentAuthorSubstituteRule,
    pub tests_disambiguate: bool,
}

impl Style {
    pub fn parse(xml: &str) -> Result<Self, Error> {
        let xml = xml.trim_start_matches('\u{feff}');
        check::well_formed(xml)?;
        citationberg::Style::from_xml(xml).map_err(|error| check::explain(xml, &error))?.try_into()
    }

    /// Some note styles have only footnotes.
    pub fn has_bibliography(&self) -> bool {
        self.bibliography.is_some()
    }

    fn compile(style: citationberg::IndependentStyle) -> Result<Self, Error> {
        let mut compiler = Compiler::new(&style);
        let (citation, bibliography) = (&style.citation, style.bibliography.as_ref());
        let section = compiler.section(&citation.layout, citation.sort.as_ref())?;
        let cites_test_disambiguate = std::mem::take(&mut compiler.tests_disambiguate);
        let list = bibliography.map(|list| compiler.section(&list.layout, list.sort.as_ref()));
        let Compiler { macros, variables, printed, tests_disambiguate, .. } = compiler;
        Ok(Self {
            is_note: style.settings.class == StyleClass::Note,
            macros,
            citation: section,
            citing: CitationOptions::of(citation),
            bibliography: list.transpose()?,
            listing: BibliographyOptions {
                tests_disambiguate,
                ..bibliography.map(BibliographyOptions::of).unwrap_or_default()
            },
            variables: variables.into_iter().map(|known| (known.to_string(), known)).collect(),
            places_year_suffix: printed.contains(&StandardVariable::YearSuffix.into()),
            tests_disambiguate: cites_test_disambiguate,
            title: style.info.title.value,
            short_title: style.info.title_short.map(|title| title.value),
            default_locale: style.default_locale.map(|code| code.0),
            settings: style.settings,
            locales: style.locale,
        })
    }
}

impl TryFrom<citationberg::Style> for Style {
    type Error = Error;

    fn try_from(parsed: citationberg::Style) -> Result<Self, Error> {
        match parsed {
            citationberg::Style::Independent(style) => Self::compile(style),
            citationberg::Style::Dependent(style) => Err(Error::Dependent {
                parent: style.parent_link.href.rsplit('/').next().unwrap_or_default().into(),
                locale: style.default_locale.map(|code| code.0),
                title: style.info.title.value,
            }),
        }
    }
}

impl CitationOptions {
    fn of(citation: &citationberg::Citation) -> Self {
        let rule = citation.givenname_disambiguation_rule;
        Self {
            add_names: citation.disambiguate_add_names,
            add_given_name: citation.disambiguate_add_givenname.then_some(rule),
            add_year_suffix: citation.disambiguate_add_year_suffix,
            collapse: citation.collapse,
            cite_group_delimiter: citation.cite_group_delimiter.clone(),
            year_suffix_delimiter: citation.year_suffix_delimiter.clone(),
            after_collapse_delimiter: citation.after_collapse_delimiter.clone(),
            near_note_distance: citation.near_note_distance,
        }
    }
}

impl BibliographyOptions {
    fn of(bibliography: &citationberg::Bibliography) -> Self {
        Self {
            layout: BibliographyLayout {
                hanging_indent: bibliography.hanging_indent,
                second_field_align: bibliography.second_field_align.is_some(),
                line_spacing: bibliography.line_spacing.get().clamp(1, 9) as u8,
                entry_spacing: bibliography.entry_spacing.clamp(0, 9) as u8,
            },
            author_substitute: bibliography.subsequent_author_substitute.clone(),
            author_substitute_rule: bibliography.subsequent_author_substitute_rule,
            tests_disambiguate: false,
        }
    }
}
