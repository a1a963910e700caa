// Generated from crates/core/messages/src/page.rs by its test.

export type PageRequest = { "Typed": { before: string, after: string, } } | "EditorUnreadable" | "Selected" | { "Reader": ReaderRequest };

export type ReaderRequest = "State" | { "Locate": { text: string, } } | "Painted" | { "Describe": Passage } | { "Highlight": { passage: Passage, color: string, } } | { "StartNote": Passage } | { "OpenNote": { id: string, } } | { "FrameLoaded": { ticket: string, } } | { "KeepNote": { ticket: string, } } | "StartCiting" | { "Copy": Passage } | { "CopyLink": Passage } | { "HideToolbar": { everywhere: boolean, } } | { "LocateProgress": { text: string, } } | { "Scrolled": { source: string, percent: number, anchor: string, } } | { "Read": { source: string, started: number, millis: number, } };

export type Passage = { text: string, start: number, end: number, };

export type PageState = { source: string | null, has_toolbar: boolean, has_edge_button: boolean, marks: Array<Mark>, 
/**
 * How far the user had read, when the page was opened in order to go on.
 */
resume_percent: number | null, };

export type Mark = { id: string, color: string, has_note: boolean, };

export type Place = { id: string, start: number, end: number, };

export type ToReader = "Refresh" | "Report" | { "JumpTo": { id: string, } } | { "CiteButton": { is_shown: boolean, } };

export type Found = { in_order: Array<string>, missing: Array<string>, };
