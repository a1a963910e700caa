//! Warnings about retracted works.

use crate::prelude::*;

pub fn retracted_mark() -> AnyView {
    view! {
        <span class="verdict" data-verdict="Retracted">
            "Retracted"
        </span>
    }
    .into_any()
}

/// A warning wherever these sources are cited, if any of them is retracted.
pub fn retraction_warning<'a>(sources: impl Iterator<Item = &'a Source>) -> Option<AnyView> {
    retracted_titles(
        &sources
            .filter(|source| source.is_retracted)
            .map(Source::display_title)
            .collect::<Vec<_>>(),
    )
}

pub fn retracted_titles(titles: &[String]) -> Option<AnyView> {
    let listed = format!("“{}”", titles.join("”, “"));
    (!titles.is_empty()).then(|| {
        view! {
            <Banner danger=true>
                <strong>"Retracted: "</strong>
                {listed}
            </Banner>
        }
        .into_any()
    })
}
