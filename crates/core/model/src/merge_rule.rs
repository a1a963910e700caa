//! How a field merges when two windows or two devices have both changed it.
//!
//! A field without a rule merges by its shape: an object field by field, and a list of strings as a
//! set. For any other value one side wins, and the user is told what the other had.

use crate::file::Attachment;
use crate::source::Article;
use crate::standup::Standup;
use crate::{Entity, Note, Source};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MergeRule {
    /// Merges word by word. Where both sides changed the same words, both versions stay.
    Prose,
    /// Set by Sidenote and not typed, such as the reading position. One side wins, unreported.
    Automatic,
}

/// Each rule comes with its field's JSON pointer, and covers whatever that field contains.
pub type MergeRules = &'static [(&'static str, MergeRule)];

/// For a record whose type is known only by [`Entity::KIND`].
pub fn rules_for(kind: &str) -> MergeRules {
    match kind {
        Article::KIND => Article::MERGE_RULES,
        Attachment::KIND => Attachment::MERGE_RULES,
        Note::KIND => Note::MERGE_RULES,
        Source::KIND => Source::MERGE_RULES,
        Standup::KIND => Standup::MERGE_RULES,
        _ => &[],
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::file::{PdfPlace, Position};
    use crate::note::{Cornell, Highlight};
    use crate::source::Progress;

    fn check<T: Entity>(filled: T) {
        let stored = serde_json::to_value(filled).unwrap();
        assert_eq!(rules_for(T::KIND), T::MERGE_RULES);
        for (pointer, _) in T::MERGE_RULES {
            assert!(stored.pointer(pointer).is_some(), "a {} has no {pointer}", T::KIND);
        }
    }

    #[test]
    fn every_rule_names_a_stored_field() {
        check(Source { progress: Some(Progress::default()), ..Source::default() });
        let pdf = Some(PdfPlace { printed_page: Some("4".into()), ..PdfPlace::default() });
        let highlight = Some(Highlight { pdf, ..Highlight::default() });
        check(Note { cornell: Some(Cornell::default()), highlight, ..Note::default() });
        check(Attachment { position: Some(Position::default()), ..Attachment::default() });
        check(Article::default());
        check(Standup::default());
    }
}
