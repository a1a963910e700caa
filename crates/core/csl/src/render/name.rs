//! One name: the order of its parts, and their formatting.

use std::borrow::Cow;

use citationberg::{DemoteNonDroppingParticle as Demote, NameForm};

use super::initials::initialise;
use super::{GivenName, Renderer};
use crate::output::token::{Role, Token};
use crate::reference::Person;
use crate::style::{Decor, NameFormat};

impl<'a> Renderer<'a> {
    pub(super) fn name(
        &mut self,
        person: &'a Person,
        format: &'a NameFormat,
        is_inverted: bool,
        level: GivenName,
    ) {
        let is_short = format.form == NameForm::Short && level == GivenName::AsStyled;
        let given = if is_short { "".into() } else { self.given(person, format, level) };
        if self.context.sorting.is_some() {
            return self.sort_name(person, given, is_short);
        }
        let start = self.tokens.len();
        let (family_look, given_look) = (&format.family.look, &format.given.look);
        let family = |this: &mut Self, with_particle: bool| {
            if with_particle && !person.particle.is_empty() {
                this.part(person.particle.trim_end(), family_look);
                this.push(Role::Affix, if person.particle.ends_with(' ') { " " } else { "" });
            }
            this.part(&person.family, family_look);
        };
        if is_short || person.is_literal {
            self.decorated(&format.family.affixes, |this| family(this, true));
        } else if person.is_east_asian() || person.keeps_order {
            self.decorated(&format.family.affixes, |this| family(this, true));
            self.delimited(if person.is_east_asian() { "" } else { " " }, start, |this| {
                this.decorated(&format.given.affixes, |this| this.part(given, given_look));
            });
        } else if is_inverted && format.form != NameForm::Short {
            let demotes =
                self.style.settings.demote_non_dropping_particle == Demote::DisplayAndSort;
            self.decorated(&format.family.affixes, |this| family(this, !demotes));
            self.delimited(&format.sort_separator, start, |this| {
                this.decorated(&format.given.affixes, |this| {
                    let start = this.tokens.len();
                    this.part(given, given_look);
                    let gap = if person.has_comma_before_particle { ", " } else { " " };
                    this.delimited(gap, start, |this| {
                        this.part(&person.dropping_particle, given_look)
                    });
                    if demotes {
                        this.spaced(start, |this| {
                            this.part(person.particle.trim_end(), family_look)
                        });
                    }
                });
            });
            self.delimited(&format.sort_separator, start, |this| {
                this.push_rich(suffix(person, format))
            });
        } else {
            self.decorated(&format.given.affixes, |this| this.part(given, given_look));
            self.push(Role::Affix, if person.has_comma_before_particle { "," } else { "" });
            self.spaced(start, |this| {
                this.decorated(&format.family.affixes, |this| {
                    let start = this.tokens.len();
                    this.part(&person.dropping_particle, given_look);
                    this.spaced(start, |this| family(this, true));
                    let gap = if person.has_comma_before_suffix { ", " } else { " " };
                    this.delimited(gap, start, |this| this.push_rich(suffix(person, format)));
                });
            });
        }
    }

    fn given(&self, person: &'a Person, format: &NameFormat, level: GivenName) -> Cow<'a, str> {
        match &format.initialize_with {
            Some(with) if !person.is_east_asian() => {
                let shortens = format.initialize && level != GivenName::Full;
                initialise(
                    &person.given,
                    with,
                    shortens,
                    self.style.settings.initialize_with_hyphen,
                )
                .into()
            }
            _ => person.given.as_str().into(),
        }
    }

    fn part(&mut self, text: impl Into<Cow<'a, str>>, look: &'a Decor) {
        self.decorated(look, |this| this.push_rich(text));
    }

    /// Sets a space first, unless the text before ends in one, or in a particle such as `d’`.
    fn spaced(&mut self, start: usize, body: impl FnOnce(&mut Self)) {
        let is_joined = self.tokens[start..].iter().rev().find_map(|token| match token {
            Token::Text(_, text) => {
                let is_particle =
                    text.starts_with(char::is_lowercase) && text.ends_with(['’', '-']);
                Some(is_particle || text.ends_with(char::is_whitespace))
            }
            _ => None,
        });
        self.delimited(if is_joined == Some(true) { "" } else { " " }, start, body);
    }

    fn sort_name(&mut self, person: &'a Person, given: Cow<'a, str>, is_short: bool) {
        if person.is_literal {
            let name = person.family.as_str();
            let articles =
                ["The ", "An ", "A "].into_iter().filter(|_| self.locale.language == "en");
            let bare = articles.filter_map(|article| name.strip_prefix(article)).next();
            return self.push_rich(bare.unwrap_or(name));
        }
        let (particle, family) = (person.particle.as_str(), person.family.as_str());
        let (dropping, suffix) =
            if is_short { ("", "") } else { (&*person.dropping_particle, &*person.suffix) };
        self.push_rich(match self.style.settings.demote_non_dropping_particle {
            Demote::Never => format!("{particle}{family} {dropping} {given} {suffix}"),
            _ => format!("{family} {dropping} {particle} {given} {suffix}"),
        });
    }
}

/// A style that sets initials without full stops sets "Jr" without one too.
fn suffix<'a>(person: &'a Person, format: &NameFormat) -> &'a str {
    let is_bare = format.initialize_with.as_ref().is_some_and(|with| !with.contains('.'));
    if is_bare { person.suffix.trim_end_matches('.') } else { &person.suffix }
}
