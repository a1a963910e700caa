// Generated from crates/messages/src/page.rs by its test.

export type PageRequest = { "Typed": { before: string, after: string, } } | "EditorUnreadable";
