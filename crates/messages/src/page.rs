//! All that a content script may ask. `content/lib/messages.d.ts` is generated from this.

use serde::{Deserialize, Serialize};

use crate::event::Tab;
use crate::{Route, messages};

messages! {
    PageMessage via Route::Worker("core");

    /// `public/worker.ts` wraps each request so, with what Chrome knows of its sender.
    FromPage { tab: Tab, url: String, request: PageRequest } -> serde_json::Value;
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum PageRequest {
    /// An editor's text before and after some typing. Only the difference in words is kept.
    Typed {
        before: String,
        after: String,
    },
    EditorUnreadable,
}

#[cfg(test)]
mod tests {
    use ts_rs::TS;

    use super::*;

    #[test]
    fn the_typescript_types_are_current() {
        let config = ts_rs::Config::default();
        let declarations =
            [PageRequest::decl(&config)].map(|declaration| format!("\nexport {declaration}\n"));
        let expected = format!(
            "// Generated from crates/messages/src/page.rs by its test.\n{}",
            declarations.concat()
        );
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../content/lib/messages.d.ts");
        if std::fs::read_to_string(path).ok().as_ref() != Some(&expected) {
            std::fs::write(path, expected).unwrap();
            panic!("{path} was out of date, and has been written again");
        }
    }
}
