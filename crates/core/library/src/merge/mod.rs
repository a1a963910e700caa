//! Three-way merging of records, for two windows and for two devices alike.

mod text;

use serde_json::{Map, Value};

pub use text::{CONFLICT_MARK, merge_text};

/// Fields that hold prose. They merge word by word, and a clash keeps both versions.
const PROSE: [&str; 4] = ["body", "cues", "summary", "text"];

#[derive(Debug, PartialEq)]
pub struct Merged {
    pub value: Value,
    /// Where both sides set a field differently: its name, and the value that gave way.
    pub overruled: Vec<(String, Value)>,
}

/// Combines what `ours` and `theirs` each changed since `base`. Null stands for absent.
pub fn merge(base: &Value, ours: &Value, theirs: &Value) -> Merged {
    let mut overruled = Vec::new();
    let value = merge_field("", base, ours, theirs, &mut overruled);
    Merged { value, overruled }
}

fn merge_field(
    name: &str,
    base: &Value,
    ours: &Value,
    theirs: &Value,
    overruled: &mut Vec<(String, Value)>,
) -> Value {
    if ours == base || ours == theirs {
        return theirs.clone();
    }
    if theirs == base {
        return ours.clone();
    }
    if let (Value::Object(ours), Value::Object(theirs)) = (ours, theirs) {
        let mut merged = Map::new();
        for name in ours.keys().chain(theirs.keys().filter(|name| !ours.contains_key(*name))) {
            let [ours, theirs] = [ours, theirs].map(|side| side.get(name).unwrap_or(&Value::Null));
            let value = merge_field(name, &base[name], ours, theirs, overruled);
            if !value.is_null() {
                merged.insert(name.clone(), value);
            }
        }
        return merged.into();
    }
    let sides = [base, ours, theirs];
    if PROSE.contains(&name) && sides.iter().all(|side| side.is_string() || side.is_null()) {
        let [base, ours, theirs] = sides.map(|side| side.as_str().unwrap_or_default());
        return merge_text(base, ours, theirs).into();
    }
    if let [Some(base), Some(ours), Some(theirs)] = sides.map(as_set) {
        let kept = ours.iter().filter(|value| theirs.contains(value) || !base.contains(value));
        let added = theirs.iter().filter(|value| !ours.contains(value) && !base.contains(value));
        return kept.chain(added).cloned().collect();
    }
    // A removal does not take a newer value with it.
    if ours.is_null() {
        return theirs.clone();
    }
    if !theirs.is_null() {
        overruled.push((name.into(), theirs.clone()));
    }
    ours.clone()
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

    use super::*;

    #[test]
    fn different_fields_and_tags_combine() {
        let base = json!({"item": {"title": "A", "page": "1"}, "tags": ["x", "y"]});
        let ours = json!({"item": {"title": "B", "page": "1"}, "tags": ["x", "z"]});
        let theirs = json!({"item": {"title": "A"}, "tags": ["x", "y", "w"], "future": 1});
        let value = json!({"item": {"title": "B"}, "tags": ["x", "z", "w"], "future": 1});
        assert_eq!(merge(&base, &ours, &theirs), Merged { value, overruled: vec![] });
    }

    #[test]
    fn a_clash_on_one_field_reports_what_gave_way() {
        let merged = merge(&json!({"key": "a"}), &json!({"key": "b"}), &json!({"key": "c"}));
        assert_eq!(
            (merged.value, merged.overruled),
            (json!({"key": "b"}), vec![("key".into(), json!("c"))])
        );
    }
}
