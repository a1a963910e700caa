//! Three-way merging of records, for two windows and for two devices alike.

mod text;

use serde_json::{Map, Value};
use sidenote_model::merge_rule::{MergeRule, MergeRules};
pub use text::{CONFLICT_MARK, merge_text};

#[derive(Debug, PartialEq)]
pub struct Merged {
    pub value: Value,
    /// Where both sides set a field differently: its name, and the value that gave way.
    pub overruled: Vec<(String, Value)>,
}

/// Combines what `ours` and `theirs` each changed since `base`. Null stands for absent.
pub fn merge_fields(rules: MergeRules, base: &Value, ours: &Value, theirs: &Value) -> Merged {
    let mut merger = Merger { rules, overruled: Vec::new() };
    let value = merger.field("", "", [base, ours, theirs]);
    Merged { value, overruled: merger.overruled }
}

#[deprecated(note = "use `merge_fields` with the rules of the record's type")]
pub fn merge(base: &Value, ours: &Value, theirs: &Value) -> Merged {
    const PROSE_OF_ANY_TYPE: MergeRules = &[
        ("/body", MergeRule::Prose),
        ("/cues", MergeRule::Prose),
        ("/summary", MergeRule::Prose),
        ("/text", MergeRule::Prose),
        ("/cornell/cues", MergeRule::Prose),
        ("/cornell/summary", MergeRule::Prose),
        ("/first/text", MergeRule::Prose),
        ("/second/text", MergeRule::Prose),
        ("/third/text", MergeRule::Prose),
    ];
    merge_fields(PROSE_OF_ANY_TYPE, base, ours, theirs)
}

struct Merger {
    rules: MergeRules,
    overruled: Vec<(String, Value)>,
}

impl Merger {
    fn field(&mut self, pointer: &str, name: &str, sides: [&Value; 3]) -> Value {
        let [base, ours, theirs] = sides;
        if ours == base || ours == theirs {
            return theirs.clone();
        }
        if theirs == base {
            return ours.clone();
        }
        if let (Value::Object(ours), Value::Object(theirs)) = (ours, theirs) {
            return self.object(pointer, base, ours, theirs).into();
        }
        let rule = self.rule_at(pointer);
        let is_text = sides.iter().all(|side| side.is_string() || side.is_null());
        if rule == Some(MergeRule::Prose) && is_text {
            let [base, ours, theirs] = sides.map(|side| side.as_str().unwrap_or_default());
            return merge_text(base, ours, theirs).into();
        }
        if let [Some(base), Some(ours), Some(theirs)] = sides.map(as_set) {
            let kept = ours.iter().filter(|value| theirs.contains(value) || !base.contains(value));
            let added =
                theirs.iter().filter(|value| !ours.contains(value) && !base.contains(value));
            return kept.chain(added).cloned().collect();
        }
        // A removal does not take a newer value with it.
        if ours.is_null() {
            return theirs.clone();
        }
        if !theirs.is_null() && rule != Some(MergeRule::Automatic) {
            self.overruled.push((name.into(), theirs.clone()));
        }
        ours.clone()
    }

    fn object(
        &mut self,
        pointer: &str,
        base: &Value,
        ours: &Map<String, Value>,
        theirs: &Map<String, Value>,
    ) -> Map<String, Value> {
        let mut merged = Map::new();
        for name in ours.keys().chain(theirs.keys().filter(|name| !ours.contains_key(*name))) {
            let [ours, theirs] = [ours, theirs].map(|side| side.get(name).unwrap_or(&Value::Null));
            let value = self.field(&format!("{pointer}/{name}"), name, [&base[name], ours, theirs]);
            if !value.is_null() {
                merged.insert(name.clone(), value);
            }
        }
        merged
    }

    fn rule_at(&self, pointer: &str) -> Option<MergeRule> {
        let covers = |field: &str| {
            pointer.strip_prefix(field).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        self.rules.iter().find(|(field, _)| covers(field)).map(|(_, rule)| *rule)
    }
}

/// Lists of strings are tags, ids and the like, where each side's additions and removals count.
fn as_set(value: &Value) -> Option<&[Value]> {
    match value {
        Value::Null => Some(&[]),
        Value::Array(values) if values.iter().all(Value::is_string) => Some(values),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;
    use sidenote_model::{Entity, Source};

    use super::*;

    #[test]
    fn different_fields_and_tags_combine() {
        let base = json!({"item": {"title": "A", "page": "1"}, "tags": ["x", "y"]});
        let ours = json!({"item": {"title": "B", "page": "1"}, "tags": ["x", "z"]});
        let theirs = json!({"item": {"title": "A"}, "tags": ["x", "y", "w"], "future": 1});
        let value = json!({"item": {"title": "B"}, "tags": ["x", "z", "w"], "future": 1});
        assert_eq!(merge_fields(&[], &base, &ours, &theirs), Merged { value, overruled: vec![] });
    }

    #[test]
    fn a_field_merges_by_its_types_rules_and_not_by_its_name() {
        let source = |text: &str, year: u32| {
            let date = json!({ "date-parts": [[year]] });
            let item = json!({ "summary": text, "issued": date });
            json!({ "item": item, "progress": { "at": year } })
        };
        let [base, ours, theirs] = [source("a b", 1), source("A b", 2), source("a B", 3)];
        let merged = merge_fields(Source::MERGE_RULES, &base, &ours, &theirs);
        let reported: Vec<_> = merged.overruled.into_iter().map(|(_, value)| value).collect();
        assert_eq!(merged.value, ours);
        assert!(reported.len() == 2 && reported.contains(&json!("a B")), "{reported:?}");
    }

    #[test]
    fn a_clash_on_one_field_reports_what_gave_way() {
        let merged =
            merge_fields(&[], &json!({"key": "a"}), &json!({"key": "b"}), &json!({"key": "c"}));
        assert_eq!(
            (merged.value, merged.overruled),
            (json!({"key": "b"}), vec![("key".into(), json!("c"))])
        );
    }
}
