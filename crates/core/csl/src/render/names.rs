//! `cs:names`: its variables, their labels, and what stands in when they are empty.

use citationberg::NameForm;
use citationberg::taxonomy::{NameVariable, Term};

use super::Renderer;
use crate::output::token::{self, Role};
use crate::reference::Person;
use crate::style::{NameList, Names, Node};

impl<'a> Renderer<'a> {
    pub(super) fn names(&mut self, names: &'a Names) {
        let start = self.tokens.len();
        let is_author = self.trace.author.is_none() && !self.is_in_author;
        self.is_in_author |= is_author;
        let format =
            if self.context.in_bibliography { &names.in_bibliography } else { &names.in_citation };
        let lists = self.lists(names, format);
        if lists.is_empty() {
            self.substitute(&names.substitute);
        } else {
            self.labelled_lists(&lists, format);
        }
        self.usage.called_variable = true;
        if is_author {
            self.is_in_author = false;
            self.finish_author(start);
        }
        self.usage.found_variable |= self.tokens.len() > start;
        self.decorate(start, &names.decor);
    }

    /// The people in each role. An editor who is also the translator is named once.
    fn lists(&mut self, names: &Names, format: &NameList) -> Vec<(NameVariable, &'a [Person])> {
        let roles = names.variables.iter().filter(|role| !self.used_up.contains(&(**role).into()));
        let lists = roles.map(|role| (*role, self.item.names(*role)));
        let mut lists: Vec<_> = lists.filter(|(_, people)| !people.is_empty()).collect();
        if self.is_substituting {
            self.used_up.extend(
                lists.iter().map(|(role, _)| citationberg::taxonomy::Variable::from(*role)),
            );
        }
        let place = |wanted| lists.iter().position(|(role, _)| *role == wanted);
        if let (Some(editor), Some(translator)) =
            (place(NameVariable::Editor), place(NameVariable::Translator))
        {
            let both = NameVariable::EditorTranslator;
            let term =
                format.label.as_ref().map(|label| self.locale.find(both.into(), label.form, false));
            if lists[editor].1 == lists[translator].1
                && term.is_none_or(|term| term.is_some_and(|term| !term.is_empty()))
            {
                lists[editor.min(translator)].0 = both;
                lists.remove(editor.max(translator));
            }
        }
        lists
    }

    fn labelled_lists(&mut self, lists: &[(NameVariable, &'a [Person])], format: &'a NameList) {
        if format.name.form == NameForm::Count {
            let count: usize =
                lists.iter().map(|(_, people)| self.cut(people.len(), format).count()).sum();
            return self.push(Role::Content, count.to_string());
        }
        let start = self.tokens.len();
        let label = format.label.as_ref().filter(|_| self.context.sorting.is_none());
        for &(role, people) in lists {
            let push_label = |this: &mut Self, is_its_place: bool| {
                if let Some(label) = label.filter(|_| is_its_place) {
                    this.label(Term::NameVariable(role), label, people.len() > 1);
                }
            };
            self.delimited(&format.list_delimiter, start, |this| {
                push_label(this, format.label_leads);
                this.name_list(people, format);
                push_label(this, !format.label_leads);
            });
        }
    }

    fn substitute(&mut self, candidates: &'a [Node]) {
        let (start, was_substituting) =
            (self.tokens.len(), std::mem::replace(&mut self.is_substituting, true));
        for candidate in candidates {
            self.node(candidate);
            // A term that the locale leaves blank is a way to ask for nothing at all.
            if self.tokens.len() > start || matches!(candidate, Node::Term { .. }) {
                break;
            }
        }
        self.is_substituting = was_substituting;
    }

    /// Records the cite's author, and hides or replaces it if the context asks.
    fn finish_author(&mut self, start: usize) {
        if self.tokens.len() == start && self.trace.author_names.is_empty() {
            return;
        }
        self.trace.author = Some(self.tokens[start..].to_vec());
        if self.context.hides_author {
            self.tokens.truncate(start);
        } else if let Some(dash) =
            self.author_substitute().filter(|_| self.trace.author_names.is_empty())
        {
            self.trace.author_names.push(token::plain(&self.tokens[start..]));
            if self.trace.author_names == self.context.previous_author {
                self.tokens.truncate(start);
                self.push(Role::Content, dash);
            }
        }
    }

    pub(super) fn author_substitute(&self) -> Option<&'a str> {
        let applies = self.context.in_bibliography && self.context.sorting.is_none();
        self.style.listing.author_substitute.as_deref().filter(|_| applies)
    }
}
