//! `cs:choose` and its conditions.

use citationberg::TestPosition;
use citationberg::taxonomy::{NumberVariable, StandardVariable, Variable};

use super::{Position, Renderer};
use crate::numeric;
use crate::style::{Branch, Node, Test};

impl<'a> Renderer<'a> {
    pub(super) fn choose(&mut self, branches: &'a [Branch]) -> &'a [Node] {
        let mut holds =
            |branch: &&Branch| branch.needs.test(branch.tests.iter().map(|test| self.holds(*test)));
        branches.iter().find(&mut holds).map_or(&[], |branch| &branch.children)
    }

    fn holds(&mut self, test: Test) -> bool {
        match test {
            Test::Types(types) => {
                self.item.kind.is_some_and(|kind| types & (1 << kind as u64) != 0)
            }
            Test::Variable(variable) => self.has(variable),
            Test::IsNumeric(variable) => {
                self.text_of(variable).is_some_and(|text| numeric::is_numeric(&text))
            }
            Test::IsUncertainDate(variable) => {
                self.item.date(variable).is_some_and(|date| date.is_uncertain)
            }
            Test::Locator(wanted) => self.context.locator.is_some_and(|(label, _)| label == wanted),
            Test::Position(position) => !self.context.in_bibliography && self.is_at(position),
            Test::Disambiguate => {
                self.trace.conditions_tested += 1;
                let holding = self.context.disambiguation.map_or(0, |state| state.conditions);
                self.trace.conditions_tested <= holding
                    || (self.context.in_bibliography && holding > 0)
            }
        }
    }

    fn has(&self, variable: Variable) -> bool {
        match variable {
            Variable::Standard(StandardVariable::YearSuffix)
            | Variable::Number(
                NumberVariable::Locator
                | NumberVariable::CitationNumber
                | NumberVariable::FirstReferenceNoteNumber,
            ) => self.text_of(variable).is_some(),
            _ => self.item.has(variable),
        }
    }

    fn is_at(&self, wanted: TestPosition) -> bool {
        let position = self.context.place.position;
        match wanted {
            TestPosition::First => position == Position::First,
            TestPosition::Subsequent => position != Position::First,
            TestPosition::Ibid => matches!(position, Position::Ibid | Position::IbidWithLocator),
            TestPosition::IbidWithLocator => position == Position::IbidWithLocator,
            TestPosition::NearNote => self.context.place.is_near_note,
        }
    }
}
