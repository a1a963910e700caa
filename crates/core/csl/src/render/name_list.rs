//! A list of names: delimiters, "and", "et al." and the dash for a repeated author.

use citationberg::taxonomy::OtherTerm;
use citationberg::{
    DelimiterBehavior, NameAnd, NameAsSortOrder, NameForm, SubsequentAuthorSubstituteRule as Rule,
    TermForm,
};

use super::{GivenName, Position, Renderer, ShownList};
use crate::output::token::{self, Role, Token};
use crate::reference::Person;
use crate::style::NameList;

/// How much of a list is printed.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    first: usize,
    adds_last: bool,
}

impl Cut {
    pub fn count(self) -> usize {
        self.first + usize::from(self.adds_last)
    }
}

impl<'a> Renderer<'a> {
    pub fn name_list(&mut self, people: &'a [Person], format: &'a NameList) {
        let cut = self.cut(people.len(), format);
        let list = self.trace.lists.len();
        self.trace.lists.push(ShownList { people, shown: cut.first, format: &format.name });
        let mut names = Vec::new();
        for index in (0..cut.first).chain(cut.adds_last.then(|| people.len() - 1)) {
            let start = self.tokens.len();
            let given = self.given_name(&people[index], (list, index));
            self.name(&people[index], &format.name, self.is_inverted(index, format), given);
            names.push(self.tokens.split_off(start));
        }
        let start = self.tokens.len();
        if !self.replace_repeated(&mut names, cut.first < people.len()) {
            self.join(names, people, cut, format);
        }
        self.decorate(start, &format.decor);
    }

    pub(super) fn cut(&self, length: usize, format: &NameList) -> Cut {
        let (mut min, mut first) = (format.et_al_min, format.et_al_use_first);
        if self.context.place.position != Position::First {
            (min, first) = (format.subsequent_min.or(min), format.subsequent_use_first.or(first));
        }
        let limits = self.context.sorting.unwrap_or_default();
        let (Some(min), Some(first)) = (limits.min.or(min), limits.use_first.or(first)) else {
            return Cut { first: length, adds_last: false };
        };
        let needed = self.context.disambiguation.filter(|_| !self.context.in_bibliography);
        let first = (first as usize).max(needed.map_or(0, |state| state.names_shown));
        let first = if length >= min as usize { first.min(length) } else { length };
        Cut {
            first,
            adds_last: limits.use_last.unwrap_or(format.use_last)
                && first > 0
                && first + 2 <= length,
        }
    }

    fn join(
        &mut self,
        names: Vec<Vec<Token<'a>>>,
        people: &[Person],
        cut: Cut,
        format: &'a NameList,
    ) {
        let is_sorting = self.context.sorting.is_some();
        let is_whole = cut.first == people.len();
        let and = format.and.filter(|_| is_whole && !is_sorting).map(|and| match and {
            NameAnd::Symbol if !self.context.is_prose => "&",
            _ => self.locale.term(OtherTerm::And),
        });
        for (index, name) in names.into_iter().enumerate() {
            match and {
                _ if index == 0 => {}
                _ if is_sorting => self.push(Role::Affix, " "),
                Some(and) if index + 1 == cut.first => {
                    let is_organisation = people.get(index).is_some_and(|person| person.is_literal);
                    let rule = if is_organisation {
                        format.delimiter_precedes_organisation
                    } else {
                        format.delimiter_precedes_last
                    };
                    self.push_before_word(and, rule, &people[..index], format);
                    self.push(Role::Affix, and);
                    self.push(Role::Affix, if is_spaced(and) { " " } else { "" });
                }
                _ => {
                    self.push(Role::Affix, &format.delimiter);
                    self.push(Role::Affix, if index == cut.first { "… " } else { "" });
                }
            }
            self.tokens.extend(name);
        }
        let et_al = self.locale.find(format.et_al, TermForm::Long, false).unwrap_or_default();
        if !(is_whole || is_sorting || cut.adds_last || cut.first == 0 || et_al.is_empty()) {
            self.push_before_word(
                et_al,
                format.delimiter_precedes_et_al,
                &people[..cut.first],
                format,
            );
            self.decorated(&format.et_al_decor, |this| this.push(Role::Content, et_al));
        }
    }

    /// The delimiter, or just a space, before "and" or "et al."
    fn push_before_word(
        &mut self,
        word: &str,
        rule: DelimiterBehavior,
        before: &[Person],
        format: &'a NameList,
    ) {
        let has_delimiter = match rule {
            DelimiterBehavior::Contextual => before.len() > 1,
            DelimiterBehavior::Always => true,
            DelimiterBehavior::Never => false,
            DelimiterBehavior::AfterInvertedName => before.last().is_some_and(|person| {
                self.is_inverted(before.len() - 1, format)
                    && format.name.form == NameForm::Long
                    && !person.is_literal
            }),
        };
        let space = if is_spaced(word) { " " } else { "" };
        self.push(Role::Affix, if has_delimiter { &format.delimiter } else { space });
    }

    fn is_inverted(&self, index: usize, format: &NameList) -> bool {
        format.sort_order.is_some_and(|order| order == NameAsSortOrder::All || index == 0)
    }

    fn given_name(&self, person: &Person, place: (usize, usize)) -> GivenName {
        if self.context.in_bibliography || self.context.sorting.is_some() {
            return GivenName::AsStyled;
        }
        let is_eligible = place == (0, 0)
            || self.style.citing.add_given_name.is_some_and(|rule| rule.allows_multiple_names());
        let everywhere =
            self.context.given_names.filter(|_| is_eligible).and_then(|names| names.get(person));
        let in_cite = self.context.disambiguation.iter().flat_map(|state| &state.given_names);
        let in_cite = in_cite.filter(|(at, _)| *at == place).map(|(_, level)| level);
        in_cite.chain(everywhere).copied().max().unwrap_or_default()
    }

    /// Applies `subsequent-author-substitute`. True if one dash took the whole list's place.
    fn replace_repeated(&mut self, names: &mut [Vec<Token<'a>>], is_cut: bool) -> bool {
        let is_author = self.is_in_author && self.trace.author_names.is_empty();
        let Some(dash) = self.author_substitute().filter(|_| is_author) else { return false };
        let texts = names.iter().map(|name| token::plain(name));
        self.trace.author_names = texts.chain(is_cut.then(String::new)).collect();
        let (current, previous) = (&self.trace.author_names, self.context.previous_author);
        let shared = current.iter().zip(previous).take_while(|(a, b)| a == b).count();
        let replaced = match self.style.listing.author_substitute_rule {
            Rule::CompleteAll | Rule::CompleteEach if current != previous => 0,
            Rule::CompleteAll => {
                self.push(Role::Content, dash);
                return true;
            }
            Rule::CompleteEach | Rule::PartialEach => shared,
            Rule::PartialFirst => shared.min(1),
        };
        for name in names.iter_mut().take(replaced) {
            name.clear();
            token::push(name, Role::Content, dash);
        }
        false
    }
}

/// Chinese and Japanese set no spaces, Hebrew joins its "and" to the next word, and a term may
/// bring its own.
fn is_spaced(word: &str) -> bool {
    !word.starts_with(|c: char| c.is_whitespace() || matches!(c, '\u{2e80}'..='\u{9fff}' | 'ו'))
}
