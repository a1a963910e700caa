//! Adding sources by pasting their identifiers.

use sidenote_messages::capture::AddByIdentifier;
use sidenote_messages::store::Added;
use sidenote_model::identifier::Identifier;

use crate::prelude::*;

/// Few enough to show progress, and enough to spare the services that take lists.
const AT_ONCE: usize = 10;

#[component]
pub fn IdentifierDialog(open: RwSignal<bool>) -> impl IntoView {
    let pasted = RwSignal::new(String::new());
    let outcomes = RwSignal::new(Vec::<(String, Result<Added>)>::new());
    let waiting = RwSignal::new(0);
    let add = move || {
        let (found, unread) = Identifier::parse_all(&pasted.read_untracked());
        let reason =
            Error::new("No DOI, arXiv id, PMID, valid ISBN or web address was found here.");
        outcomes.set(unread.into_iter().map(|line| (line, Err(reason.clone()))).collect());
        waiting.set(found.len());
        attempt(async move {
            for batch in found.chunks(AT_ONCE) {
                let identifiers: Vec<String> = batch.iter().map(ToString::to_string).collect();
                let answers = call(AddByIdentifier { identifiers: identifiers.clone() }).await;
                let answers = answers.unwrap_or_else(|error| vec![Err(error); batch.len()]);
                // Closing the dialog stops the rest.
                if outcomes
                    .try_update(|all| all.extend(identifiers.into_iter().zip(answers)))
                    .is_none()
                {
                    return Ok(());
                }
                waiting.update(|waiting| *waiting -= batch.len());
            }
            // What failed stays in the box, to be corrected or tried again.
            let failed =
                outcomes.get_untracked().into_iter().filter(|(_, outcome)| outcome.is_err());
            pasted.set(failed.map(|(text, _)| text).collect::<Vec<_>>().join("\n"));
            Ok(())
        });
    };
    let is_blocked = Signal::derive(move || waiting.get() > 0 || pasted.read().trim().is_empty());
    let on_key = move |event: web_sys::KeyboardEvent| {
        if dom::is_command(&event, "Enter") && !is_blocked.get_untracked() {
            add();
        }
    };
    let row = move |(text, outcome): (String, Result<Added>)| match outcome {
        Ok(Added { record, is_new }) => view! {
            <li>
                <a href=links::source(&record.id) on:click=move |_| open.set(false)>
                    {record.data.item.plain_title()}
                </a>
                <p class="muted small">{if is_new { "Added" } else { "Already in the library" }}</p>
            </li>
        }
        .into_any(),
        Err(error) => view! { <li>{text}<p class="error small">{error.0}</p></li> }.into_any(),
    };
    view! {
        <Dialog title="Add by identifier" on_close=move || open.set(false)>
            <Field label="DOIs, arXiv ids, PMIDs, ISBNs or web addresses">
                <textarea
                    rows="4"
                    spellcheck="false"
                    placeholder="One or many, each on its own line"
                    readonly=move || { waiting.get() > 0 }
                    bind:value=pasted
                    on:keydown=on_key
                />
            </Field>
            <div class="row">
                <span class="grow muted" role="status">
                    {move || {
                        (waiting.get() > 0).then(|| format!("Looking up {}…", waiting.get()))
                    }}
                </span>
                <Button look=Look::Primary disabled=is_blocked on_click=add>
                    "Look up and add"
                </Button>
            </div>
            <ul class="outcomes" aria-label="Outcomes" aria-live="polite">
                {move || outcomes.get().into_iter().map(row).collect_view()}
            </ul>
        </Dialog>
    }
}
