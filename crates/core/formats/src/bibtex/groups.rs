//! JabRef's groups as older versions wrote them: in a comment at the end, each with its keys.

use std::collections::BTreeMap;

/// The names of the groups that each key is in.
pub fn by_key(text: &str) -> BTreeMap<String, Vec<String>> {
    let mut groups = BTreeMap::<String, Vec<String>>::new();
    let tree = text.split_once("jabref-meta: groupstree:").map_or("", |(_, tree)| tree);
    // Lines are wrapped at any character.
    let tree = tree.split("\n}").next().unwrap_or_default().replace('\n', "");
    for group in tree.split("ExplicitGroup:").skip(1) {
        let mut parts = group.split("\\;");
        let name: String = parts.next().unwrap_or_default().chars().take(200).collect();
        for key in parts.skip(1).take_while(|key| !key.starts_with(';')) {
            groups.entry(key.into()).or_default().push(name.clone());
        }
    }
    groups
}
