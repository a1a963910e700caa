//! The sections of Settings for what happens on pages.

use sidenote_messages::reader::OnPage;
use sidenote_messages::zoom::Zoom;

use crate::prelude::*;

#[component]
pub fn OnPageSettings() -> impl IntoView {
    let settings = use_settings::<OnPage>();
    let toggle = move |label: &'static str, field: fn(&mut OnPage) -> &mut bool| {
        view! {
            <Toggle
                checked=Signal::derive(move || *field(&mut settings.get()))
                on_change=move |is_on| change_settings(move |settings: &mut OnPage| {
                    *field(settings) = is_on;
                })
            >
                {label}
            </Toggle>
        }
    };
    let exception = |site: String| {
        let label = format!("Show the toolbar on {site}");
        rule(
            site.clone(),
            "No toolbar".into(),
            label,
            Box::new(move || {
                let site = site.clone();
                change_settings(move |settings: &mut OnPage| {
                    settings.sites_without_toolbar.retain(|other| *other != site)
                });
            }),
        )
    };
    view! {
        {toggle("Show a toolbar beside selected text", |settings| &mut settings.has_toolbar)}
        <ul
            class="stack tight"
            aria-label="Sites without the toolbar"
            hidden=move || settings.read().sites_without_toolbar.is_empty()
        >
            {move || {
                settings.get().sites_without_toolbar.into_iter().map(exception).collect::<Vec<_>>()
            }}
        </ul>
        {toggle(
            "Show a button at the edge of saved pages",
            |settings| &mut settings.has_edge_button,
        )}
        {toggle(
            "Show a Cite button in Google Docs and Overleaf",
            |settings| &mut settings.has_cite_button,
        )}
    }
}

#[component]
pub fn ZoomRules() -> impl IntoView {
    let zoom = use_settings::<Zoom>();
    let rules = move || {
        let Zoom { sites, pages } = zoom.get();
        let all = sites
            .into_iter()
            .map(|rule| (rule, false))
            .chain(pages.into_iter().map(|rule| (rule, true)));
        all.map(|((place, level), is_page)| {
            let detail = format!("{} · {level}%", if is_page { "Page" } else { "Site" });
            rule(
                place.clone(),
                detail,
                format!("Forget the zoom of {place}"),
                Box::new(move || {
                    let place = place.clone();
                    change_settings(move |zoom: &mut Zoom| {
                        if is_page {
                            zoom.pages.remove(&place);
                        } else {
                            zoom.sites.remove(&place);
                        }
                    });
                }),
            )
        })
        .collect::<Vec<_>>()
    };
    view! {
        <p class="muted">
            "A level that you set at the foot of the Page screen is remembered, and listed here."
        </p>
        <ul
            class="stack tight"
            aria-label="Zoom rules"
            hidden=move || *zoom.read() == Zoom::default()
        >
            {rules}
        </ul>
    }
}

fn rule(place: String, detail: String, label: String, remove: Box<dyn Fn()>) -> AnyView {
    view! {
        <li class="row">
            <span class="grow truncate" title=place.clone()>
                {place.clone()}
            </span>
            <span class="count">{detail}</span>
            <IconButton icon=Glyph::Close label on_click=move || remove() />
        </li>
    }
    .into_any()
}
