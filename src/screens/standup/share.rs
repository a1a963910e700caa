//! Copying and exporting entries.

use sidenote_messages::send::Content;
use sidenote_standup::{Flavour, Report};

use crate::features::send::open_send_dialog;
use crate::prelude::*;

/// Each with whether HTML goes with it.
const COPIES: [(&str, Flavour, bool); 4] = [
    ("Markdown", Flavour::Markdown, false),
    ("Slack text", Flavour::Slack, false),
    ("Rich text", Flavour::Plain, true),
    ("Plain text", Flavour::Plain, false),
];

#[component]
pub fn CopyMenu(#[prop(into)] reports: Callback<(), Vec<Report>>) -> impl IntoView {
    let item = move |(name, flavour, is_rich): (&'static str, Flavour, bool)| {
        let copy = move || {
            let reports = reports.run(());
            let html = is_rich.then(|| reports.iter().map(Report::html).collect::<String>());
            attempt(
                async move { toast::copy(name, &joined(&reports, flavour), html.as_deref()).await },
            );
        };
        view! { <MenuItem on_click=copy>{name}</MenuItem> }
    };
    view! {
        <Menu label="Copy as" icon=Glyph::Copy>
            {COPIES.map(item)}
        </Menu>
    }
}

pub fn download(stem: &str, reports: &[Report]) {
    _ = file::download(
        &format!("{stem}.md"),
        "text/markdown",
        joined(reports, Flavour::Markdown).as_bytes(),
    )
    .map_err(toast::error);
}

pub fn send(reports: &[Report]) {
    let title = reports.first().map(|report| report.title.clone()).unwrap_or_default();
    open_send_dialog(Content::Text { title, markdown: joined(reports, Flavour::Markdown) });
}

fn joined(reports: &[Report], flavour: Flavour) -> String {
    reports.iter().map(|report| report.text(flavour)).collect::<Vec<_>>().join("\n")
}
