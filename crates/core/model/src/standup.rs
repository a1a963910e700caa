//! One day's standup, or the notes for another meeting.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::merge_rule::{MergeRule, MergeRules};
use crate::{Date, Entity, Id};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Standup {
    /// The calendar day where the user was, as `2026-03-30`.
    pub date: String,
    pub meeting: Meeting,
    pub first: Section,
    pub second: Section,
    pub third: Section,
    /// For each blocker that was carried over, the day it first appeared.
    pub blocked_since: BTreeMap<String, String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Section {
    /// A bullet a line.
    pub text: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Meeting {
    #[default]
    Standup,
    Retrospective,
    OneToOne,
    Lab,
}

/// A line that the day's activity suggests.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suggestion {
    pub part: Part,
    pub text: String,
    pub url: Option<String>,
}

/// The three sections, by what they mean in a standup.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Part {
    Yesterday,
    Today,
    Blockers,
}

impl Standup {
    /// The same on every device, so that a day has one entry.
    pub fn id(date: Date, meeting: Meeting) -> Id {
        format!("{date}/{}", meeting.name().to_lowercase().replace(' ', "-"))
    }

    pub fn text(&self, part: Part) -> &str {
        &[&self.first, &self.second, &self.third][part as usize].text
    }

    pub fn text_mut(&mut self, part: Part) -> &mut String {
        match part {
            Part::Yesterday => &mut self.first.text,
            Part::Today => &mut self.second.text,
            Part::Blockers => &mut self.third.text,
        }
    }
}

impl Part {
    pub const ALL: [Self; 3] = [Self::Yesterday, Self::Today, Self::Blockers];
}

impl Meeting {
    pub const ALL: [Self; 4] = [Self::Standup, Self::Retrospective, Self::OneToOne, Self::Lab];

    pub fn name(self) -> &'static str {
        ["Standup", "Retrospective", "One-to-one", "Lab meeting"][self as usize]
    }

    pub fn labels(self) -> [&'static str; 3] {
        match self {
            Self::Standup => ["Yesterday", "Today", "Blockers"],
            Self::Retrospective => ["Went well", "To improve", "Actions"],
            Self::OneToOne => ["Updates", "To discuss", "Actions"],
            Self::Lab => ["Results", "Next steps", "Questions"],
        }
    }
}

impl Entity for Standup {
    const KIND: &'static str = "standup";
    const MERGE_RULES: MergeRules = &[
        ("/first/text", MergeRule::Prose),
        ("/second/text", MergeRule::Prose),
        ("/third/text", MergeRule::Prose),
    ];
}
