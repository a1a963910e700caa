//! What a rendering depends on besides its item, and what it reports back.

use std::collections::HashMap;

use citationberg::taxonomy::Locator;

use crate::output::token::Token;
use crate::reference::Person;
use crate::style::{NameFormat, NameLimits};

#[derive(Clone, Copy, Default)]
pub struct Context<'a> {
    pub in_bibliography: bool,
    pub sorting: Option<NameLimits>,
    /// The output is only compared with other items', to find ambiguity.
    pub is_comparing: bool,
    pub number: usize,
    pub locator: Option<(Locator, &'a str)>,
    pub place: Place,
    pub disambiguation: Option<&'a Disambiguation>,
    pub given_names: Option<&'a GivenNames>,
    pub hides_author: bool,
    pub hides_year_suffix: bool,
    /// The names stand in a sentence, where `&` is spelt out.
    pub is_prose: bool,
    /// The previous entry's names, for `subsequent-author-substitute`.
    pub previous_author: &'a [String],
}

/// Where a cite stands among the document's other cites of its item.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub position: Position,
    pub is_near_note: bool,
    pub first_note: Option<u32>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Position {
    #[default]
    First,
    Subsequent,
    Ibid,
    IbidWithLocator,
}

/// What an item's cites show so that they differ from another item's.
#[derive(Clone, Default)]
pub struct Disambiguation {
    /// At least this many names, before "et al."
    pub names_shown: usize,
    /// By the list's place in the cite, and the name's place in the list.
    pub given_names: Vec<((usize, usize), GivenName)>,
    /// How many `disambiguate` tests hold, from the first on.
    pub conditions: usize,
    pub year_suffix: Option<u32>,
    /// The item that has the suffix "a" in the same series.
    pub first_in_series: Option<usize>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum GivenName {
    #[default]
    AsStyled,
    Initials,
    Full,
}

/// People who share a family name, and how much more of each it takes to tell them apart.
pub type GivenNames = HashMap<Person, GivenName>;

#[derive(Default)]
pub struct Trace<'a> {
    /// The output of the first `cs:names` that had any, or of its substitute.
    pub author: Option<Vec<Token<'a>>>,
    /// Each name in it, as text.
    pub author_names: Vec<String>,
    pub lists: Vec<ShownList<'a>>,
    pub conditions_tested: usize,
    pub has_year_suffix: bool,
    pub has_citation_number: bool,
    pub has_locator: bool,
}

pub struct ShownList<'a> {
    pub people: &'a [Person],
    pub shown: usize,
    pub format: &'a NameFormat,
}
