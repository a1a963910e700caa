//! Making cites of different items differ: by given names, by more names, by the style's own
//! `disambiguate` branches, and at last by a year suffix.

use std::collections::{HashMap, HashSet};

use citationberg::{DisambiguationRule, NameForm};

use super::Registry;
use crate::output::token;
use crate::reference::Person;
use crate::render::{Context, Disambiguation, GivenName, GivenNames, Place, Position, Renderer};

/// One thing to try on a set of ambiguous cites.
#[derive(Clone, Copy)]
enum Step {
    ShowNames(usize),
    /// Expands the name at this place in this list, showing names as far as that.
    Expand((usize, usize), GivenName),
    Conditions(usize),
}

/// Papers with thousands of authors are told apart early or not at all.
const MOST_NAMES: usize = 50;
const MOST_CONDITIONS: usize = 5;

impl Registry<'_> {
    /// Without citations, only what shows in the bibliography matters.
    pub(super) fn disambiguate(&mut self, has_citations: bool) {
        let style = &self.processor.style;
        let options = &style.citing;
        let shows_in_list = options.add_year_suffix
            || (style.tests_disambiguate && style.listing.tests_disambiguate);
        let shows_in_cites =
            options.add_names || options.add_given_name.is_some() || style.tests_disambiguate;
        if !(shows_in_list || (shows_in_cites && has_citations)) {
            return;
        }
        if let Some(rule) =
            options.add_given_name.filter(|rule| *rule != DisambiguationRule::ByCite)
        {
            self.given_names = self.namesakes(rule);
        }
        for set in self.partition(&self.order, None) {
            if set.len() > 1 {
                self.resolve(&set, &self.steps(&set));
            }
        }
    }

    /// Takes the first step that splits the set, and goes on with each part that is still alike.
    fn resolve(&mut self, set: &[usize], steps: &[Step]) {
        for (index, step) in steps.iter().enumerate() {
            let parts = self.partition(set, Some(*step));
            if parts.len() > 1 {
                set.iter().for_each(|item| step.apply(&mut self.disambiguation[*item]));
                for part in parts.iter().filter(|part| part.len() > 1) {
                    self.resolve(part, &steps[index + 1..]);
                }
                return;
            }
        }
        for (item, suffix) in set.iter().zip(0..) {
            let state = &mut self.disambiguation[*item];
            state.conditions = state.conditions.max(1);
            state.year_suffix = self.processor.style.citing.add_year_suffix.then_some(suffix);
            state.first_in_series = state.year_suffix.and(set.first().copied());
        }
    }

    fn steps(&self, set: &[usize]) -> Vec<Step> {
        let options = &self.processor.style.citing;
        let rule = options.add_given_name;
        let mut lists: Vec<(usize, usize)> = Vec::new();
        for item in set {
            for (index, list) in
                self.probe(*item, &self.disambiguation[*item]).trace.lists.iter().enumerate()
            {
                match lists.get_mut(index) {
                    Some((shown, length)) => {
                        (*shown, *length) = (list.shown.min(*shown), list.people.len().max(*length))
                    }
                    None => lists.push((list.shown, list.people.len())),
                }
            }
        }
        let mut steps = Vec::new();
        for (list, (shown, length)) in lists.into_iter().enumerate() {
            for index in 0..if options.add_names { length.min(MOST_NAMES) } else { shown } {
                steps.extend((index >= shown).then_some(Step::ShowNames(index + 1)));
                if rule == Some(DisambiguationRule::ByCite) {
                    steps.extend(
                        [GivenName::Initials, GivenName::Full]
                            .map(|level| Step::Expand((list, index), level)),
                    );
                }
            }
        }
        if self.processor.style.tests_disambiguate {
            steps.extend((1..=MOST_CONDITIONS).map(Step::Conditions));
        }
        steps
    }

    /// Groups items whose cites read alike, as they are or after a step. The order is kept.
    fn partition(&self, items: &[usize], step: Option<Step>) -> Vec<Vec<usize>> {
        let (mut parts, mut places) = (Vec::<Vec<usize>>::new(), HashMap::new());
        for &item in items {
            let mut state = self.disambiguation[item].clone();
            step.inspect(|step| step.apply(&mut state));
            let text = token::plain(&self.probe(item, &state).tokens);
            let place = *places.entry(text).or_insert(parts.len());
            match parts.get_mut(place) {
                Some(part) => part.push(item),
                None => parts.push(vec![item]),
            }
        }
        parts
    }

    /// An item's later cites are its shortest, so those are the ones to compare.
    fn probe<'r>(&'r self, item: usize, state: &'r Disambiguation) -> Renderer<'r> {
        let place = Place {
            position: Position::Subsequent,
            is_near_note: false,
            first_note: self.first_notes[item],
        };
        self.render_cite(
            item,
            Context {
                is_comparing: true,
                place,
                disambiguation: Some(state),
                ..self.context(item)
            },
        )
    }

    /// Finds the people who would be taken for someone else, whether or not their cites are alike.
    fn namesakes(&self, rule: DisambiguationRule) -> GivenNames {
        let mut families: HashMap<_, Vec<(&Person, bool)>> = HashMap::new();
        let mut seen = HashSet::new();
        let most = if rule.allows_multiple_names() { usize::MAX } else { 1 };
        for &item in &self.order {
            for list in self.probe(item, &self.disambiguation[item]).trace.lists.iter().take(most) {
                let has_initials =
                    list.format.initialize_with.is_some() && list.format.form != NameForm::Count;
                for person in list.people.iter().take(most).filter(|person| seen.insert(*person)) {
                    families
                        .entry((&person.particle, &person.family))
                        .or_default()
                        .push((person, has_initials));
                }
            }
        }
        let mut levels = GivenNames::new();
        for family in families.values().filter(|family| family.len() > 1) {
            let forms: Vec<_> = family.iter().map(|(person, _)| given_forms(person)).collect();
            for ((person, has_initials), (initials, full)) in family.iter().zip(&forms) {
                let mut others = forms.iter().filter(|(_, other)| other != full).peekable();
                if others.peek().is_none() {
                    continue;
                }
                if *has_initials && others.all(|(other, _)| other != initials) {
                    levels.insert((*person).clone(), GivenName::Initials);
                } else if rule.allows_full_first_names() {
                    levels.insert((*person).clone(), GivenName::Full);
                }
            }
        }
        levels
    }
}

impl Step {
    fn apply(self, state: &mut Disambiguation) {
        match self {
            Self::ShowNames(count) => state.names_shown = state.names_shown.max(count),
            Self::Expand(place, level) => {
                state.names_shown = state.names_shown.max(place.1 + 1);
                state.given_names.push((place, level));
            }
            Self::Conditions(count) => state.conditions = count,
        }
    }
}

/// A given name as initials and in full, so that `J.R.` and `J. R.` compare equal.
fn given_forms(person: &Person) -> (String, String) {
    let form =
        |shortens| crate::render::initialise(&person.given, ".", shortens, false) + &person.suffix;
    (form(true), form(false))
}
