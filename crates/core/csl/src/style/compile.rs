//! Resolves macros to indices, and refuses a style that would never finish rendering.

use std::collections::{HashMap, HashSet};

use citationberg::taxonomy::{NameVariable, Variable};
use citationberg::{
    ChooseBranch, ChooseMatch, IndependentStyle, InheritableNameOptions, Layout,
    LayoutRenderingElement as Element, LongShortForm, Sort, SortDirection, Text, TextTarget,
    ToAffixes, ToFormatting,
};

use super::{Branch, Decor, NameLimits, NameList, Names, Node, Section, SortBy, SortKey, Test};
use crate::Error;

/// Limits on the tree with its macros expanded, far above any published style.
const DEEPEST: usize = 150;
const MOST_NODES: usize = 5_000_000;

pub struct Compiler<'a> {
    pub macros: Vec<Vec<Node>>,
    pub variables: HashSet<Variable>,
    /// The variables that `cs:text` prints.
    pub printed: HashSet<Variable>,
    pub tests_disambiguate: bool,
    sources: HashMap<&'a str, &'a [Element]>,
    /// `None` while the macro is being compiled.
    compiled: HashMap<&'a str, Option<Compiled>>,
    citation_options: InheritableNameOptions,
    bibliography_options: InheritableNameOptions,
    depth: usize,
    deepest: usize,
    size: usize,
}

#[derive(Clone, Copy)]
struct Compiled {
    index: usize,
    size: usize,
    height: usize,
    tests_disambiguate: bool,
}

impl<'a> Compiler<'a> {
    pub fn new(style: &'a IndependentStyle) -> Self {
        let options = &style.settings.options;
        let listed = style.bibliography.as_ref().map(|list| options.apply(&list.name_options));
        Self {
            macros: Vec::new(),
            // Narrative citations name the author, even where the style never does.
            variables: [NameVariable::Author.into(), NameVariable::Editor.into()].into(),
            printed: HashSet::new(),
            tests_disambiguate: false,
            sources: style.macros.iter().map(|m| (&*m.name, &*m.children)).collect(),
            compiled: HashMap::new(),
            citation_options: options.apply(&style.citation.name_options),
            bibliography_options: listed.unwrap_or_default(),
            depth: 0,
            deepest: 0,
            size: 0,
        }
    }

    pub fn section(
        &mut self,
        layout: &'a Layout,
        sort: Option<&'a Sort>,
    ) -> Result<Section, Error> {
        let keys = sort.iter().flat_map(|sort| &sort.keys);
        // Sorting recurses once for each key.
        if keys.clone().count() > DEEPEST {
            return Err(Error::TooLarge);
        }
        Ok(Section {
            nodes: self.nodes(&layout.elements)?,
            decor: Decor::new(&layout.to_affixes(), layout.to_formatting()),
            delimiter: layout.delimiter.clone().unwrap_or_default(),
            sort: keys.map(|key| self.sort_key(key)).collect::<Result<_, _>>()?,
        })
    }

    fn sort_key(&mut self, key: &'a citationberg::SortKey) -> Result<SortKey, Error> {
        let (by, names) = match *key {
            citationberg::SortKey::Variable { variable, .. } => {
                (SortBy::Variable(self.uses(variable)), NameLimits::default())
            }
            citationberg::SortKey::MacroName {
                ref name,
                names_min: min,
                names_use_first: use_first,
                names_use_last: use_last,
                ..
            } => (SortBy::Macro(self.call(name)?), NameLimits { min, use_first, use_last }),
        };
        Ok(SortKey { by, names, is_descending: key.sort_direction() == SortDirection::Descending })
    }

    fn call(&mut self, name: &'a str) -> Result<usize, Error> {
        if let Some(known) = self.compiled.get(name) {
            let known = known.ok_or_else(|| Error::CircularMacro(name.into()))?;
            self.tests_disambiguate |= known.tests_disambiguate;
            return self.grow(known.size, known.height).map(|()| known.index);
        }
        let source = *self.sources.get(name).ok_or_else(|| Error::MissingMacro(name.into()))?;
        self.compiled.insert(name, None);
        let (size, deepest) = (self.size, std::mem::replace(&mut self.deepest, self.depth));
        let tested_before = std::mem::take(&mut self.tests_disambiguate);
        let nodes = self.nodes(source)?;
        let tests_disambiguate = self.tests_disambiguate;
        self.tests_disambiguate |= tested_before;
        let (index, height) = (self.macros.len(), self.deepest - self.depth);
        self.compiled.insert(
            name,
            Some(Compiled { index, size: self.size - size, height, tests_disambiguate }),
        );
        self.deepest = self.deepest.max(deepest);
        self.macros.push(nodes);
        Ok(index)
    }

    fn grow(&mut self, size: usize, height: usize) -> Result<(), Error> {
        self.size += size;
        self.deepest = self.deepest.max(self.depth + height);
        if self.size > MOST_NODES || self.deepest > DEEPEST { Err(Error::TooLarge) } else { Ok(()) }
    }

    fn uses(&mut self, variable: impl Into<Variable>) -> Variable {
        let variable = variable.into();
        self.variables.insert(variable);
        variable
    }

    fn nodes(&mut self, elements: &'a [Element]) -> Result<Vec<Node>, Error> {
        self.nodes_for(elements, None)
    }

    /// `replaced` is the `cs:names` whose substitutes these are.
    fn nodes_for(
        &mut self,
        elements: &'a [Element],
        replaced: Option<&'a citationberg::Names>,
    ) -> Result<Vec<Node>, Error> {
        self.depth += 1;
        self.grow(elements.len(), 0)?;
        let nodes = elements.iter().map(|element| self.node(element, replaced)).collect();
        self.depth -= 1;
        nodes
    }

    fn node(
        &mut self,
        element: &'a Element,
        replaced: Option<&'a citationberg::Names>,
    ) -> Result<Node, Error> {
        Ok(match element {
            Element::Text(text) => self.text(text)?,
            Element::Names(names) => self.names(names, replaced)?,
            Element::Date(date) => {
                self.variables.extend(date.variable.map(Variable::from));
                Node::Date(Box::new(date.into()))
            }
            Element::Number(number) => {
                let decor = Decor::new(&number.affixes, number.formatting);
                let decor = Decor { display: number.display, text_case: number.text_case, ..decor };
                Node::Number { variable: self.uses(number.variable), form: number.form, decor }
            }
            Element::Label(label) => Node::Label {
                variable: self.uses(label.variable),
                term: label.variable.into(),
                label: (&label.label).into(),
            },
            Element::Group(group) => {
                let decor = Decor::new(&group.to_affixes(), group.to_formatting());
                Node::Group {
                    children: self.nodes_for(&group.children, replaced)?,
                    delimiter: group.delimiter.clone().unwrap_or_default(),
                    decor: Decor { display: group.display, ..decor },
                }
            }
            Element::Choose(choose) => {
                let mut branches = Vec::new();
                for branch in choose.branches() {
                    let children = self.nodes_for(&branch.children, replaced)?;
                    branches.push(Branch {
                        needs: branch.match_,
                        tests: self.tests(branch),
                        children,
                    });
                }
                if let Some(otherwise) = &choose.otherwise {
                    let children = self.nodes_for(&otherwise.children, replaced)?;
                    branches.push(Branch { needs: ChooseMatch::All, tests: Vec::new(), children });
                }
                Node::Choose(branches)
            }
        })
    }

    fn text(&mut self, text: &'a Text) -> Result<Node, Error> {
        let Text { display, text_case, quotes, strip_periods, .. } = *text;
        let decor = Decor::new(&text.affixes, text.formatting);
        let decor = Decor { display, text_case, quotes, strip_periods, ..decor };
        Ok(match text.target {
            TextTarget::Variable { var, form } => {
                self.printed.insert(var);
                let is_short = form == LongShortForm::Short;
                Node::Variable { variable: self.uses(var), is_short, decor }
            }
            TextTarget::Macro { ref name } => Node::Macro { index: self.call(name)?, decor },
            TextTarget::Term { term, form, plural } => {
                Node::Term { term, form, is_plural: plural, decor }
            }
            TextTarget::Value { ref val } => Node::Value { text: val.clone(), decor },
        })
    }

    fn names(
        &mut self,
        names: &'a citationberg::Names,
        replaced: Option<&'a citationberg::Names>,
    ) -> Result<Node, Error> {
        self.variables.extend(names.variable.iter().map(|role| Variable::from(*role)));
        let format = replaced.filter(|_| names.children.is_empty()).unwrap_or(names);
        let substitute = names.substitute().map_or(&[][..], |substitute| &substitute.children);
        let decor = Decor::new(&names.to_affixes(), names.to_formatting());
        Ok(Node::Names(Box::new(Names {
            variables: names.variable.clone(),
            in_citation: NameList::new(names, format, &self.citation_options),
            in_bibliography: NameList::new(names, format, &self.bibliography_options),
            substitute: self.nodes_for(substitute, Some(names))?,
            decor: Decor { display: names.display, ..decor },
        })))
    }

    fn tests(&mut self, branch: &ChooseBranch) -> Vec<Test> {
        fn each<T: Copy>(values: &Option<Vec<T>>) -> impl Iterator<Item = T> {
            values.iter().flatten().copied()
        }
        let dates = each(&branch.is_uncertain_date).map(Variable::from);
        self.variables.extend(each(&branch.variable).chain(each(&branch.is_numeric)).chain(dates));
        let disambiguates = branch.disambiguate == Some(true);
        self.tests_disambiguate |= disambiguates;
        let types = each(&branch.type_).map(|kind| 1 << kind as u64).reduce(|a, b| a | b);
        (types.map(Test::Types).into_iter())
            .chain(each(&branch.variable).map(Test::Variable))
            .chain(each(&branch.is_numeric).map(Test::IsNumeric))
            .chain(each(&branch.is_uncertain_date).map(Test::IsUncertainDate))
            .chain(each(&branch.locator).map(Test::Locator))
            .chain(each(&branch.position).map(Test::Position))
            .chain(disambiguates.then_some(Test::Disambiguate))
            .collect()
    }
}
