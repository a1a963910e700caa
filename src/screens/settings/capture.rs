use sidenote_library::address::site;
use sidenote_messages::capture::Capture;

use crate::prelude::*;

#[component]
pub fn CaptureSettings() -> impl IntoView {
    let settings = use_settings::<Capture>();
    let error = RwSignal::new(None);
    let set_domains = move |event| match domains(&event_target_value(&event)) {
        Ok(domains) => {
            error.set(None);
            change_settings(|settings: &mut Capture| settings.domains = domains);
        }
        Err(line) => {
            error.set(Some(format!("“{line}” is not a site’s name, so the list was not saved.")))
        }
    };
    view! {
        <Toggle
            checked=Signal::derive(move || settings.read().is_automatic)
            on_change=|is_on| change_settings(move |settings: &mut Capture| {
                settings.is_automatic = is_on;
            })
        >
            "Save publications automatically on academic sites"
        </Toggle>
        <Show when=move || settings.read().is_automatic>
            <Field label="Academic sites, one a line" error=error>
                <textarea
                    rows="6"
                    spellcheck="false"
                    prop:value=move || settings.read().domains.join("\n")
                    on:change=set_domains
                />
            </Field>
        </Show>
        <Toggle
            checked=Signal::derive(move || settings.read().completes_from_doi)
            on_change=|is_on| change_settings(move |settings: &mut Capture| {
                settings.completes_from_doi = is_on;
            })
        >
            "Complete saved sources from their DOI"
        </Toggle>
        <p class="muted small">"Completing sends the DOI of each source you save to doi.org."</p>
    }
}

/// Takes whole addresses too. The error is the first line that names no site.
fn domains(text: &str) -> std::result::Result<Vec<String>, String> {
    let domain = |line: &str| {
        let host =
            site(line).or_else(|| site(&format!("https://{}", line.trim_start_matches("*."))));
        host.filter(|host| host.contains('.') && !host.contains(' ')).ok_or_else(|| line.to_owned())
    };
    text.split(['\n', ',']).map(str::trim).filter(|line| !line.is_empty()).map(domain).collect()
}
