//! What checking one work found, each finding with its remedy.

use sidenote_library::compare::Proposal;
use sidenote_messages::find::{Finding, Report, UsePublished, Verdict};

use crate::prelude::*;

pub fn report(Report { title, id, findings, differences }: Report) -> AnyView {
    let finding = |Finding { verdict, text, doi }| {
        let link = doi.as_ref().map(|doi| view! { " "<a href=format!("https://doi.org/{doi}") target="_blank" rel="noreferrer">{doi.clone()}</a> });
        let remedy = id.clone().zip(doi).filter(|_| verdict == Verdict::Published).map(|(id, doi)| {
            view! { <div><Button on_click=move || attempt(use_published(id.clone(), doi.clone()))>"Use the published version"</Button></div> }
        });
        view! { <p><span class="verdict" data-verdict=verdict.label()>{verdict.label()}</span>{text}{link}</p>{remedy} }
    };
    let findings = findings.into_iter().map(finding).collect_view();
    view! {
        <li>
            <a class="work-title" href=id.as_deref().map(crate::library::address_of)>{title}</a>
            {findings}
            {id.map(|id| view! { <Proposals id proposals=differences /> })}
        </li>
    }
    .into_any()
}

/// Values for a source's fields, each accepted on its own.
#[component]
pub fn Proposals(id: Id, proposals: Vec<Proposal>) -> impl IntoView {
    let watched = id.clone();
    let source = load(move || {
        watch::<Source>();
        let id = watched.clone();
        async move { store::get::<Source>(&id).await }
    });
    let row = move |proposal: Proposal| {
        let Proposal { field, label, value, shown, remark } = proposal.clone();
        let is_taken = memo(move || {
            source
                .get()
                .flatten()
                .is_some_and(|source| source.data.item.0.get(&field) == Some(&value))
        });
        let id = id.clone();
        let accept = move || {
            let (id, proposal) = (id.clone(), proposal.clone());
            attempt(async move {
                let mut changes = Undoable::default();
                changes.change_each(&[id], |source| proposal.apply(source)).await?;
                changes.commit(format!("{} changed", proposal.label)).await
            });
        };
        view! {
            <div class="row proposal" role="group" aria-label=label.clone()>
                <span class="grow lines"><span class="label">{label.clone()}</span><span>{shown}</span><span class="muted small">{remark}</span></span>
                <Button disabled=is_taken on_click=accept>{move || if is_taken.get() { "Accepted" } else { "Accept" }}</Button>
            </div>
        }
    };
    proposals.into_iter().map(row).collect_view().into_any()
}

async fn use_published(id: Id, doi: String) -> Result<()> {
    let before = store::get::<Source>(&id).await?;
    call(UsePublished { id: id.clone(), doi }).await?;
    if let Some((before, after)) = before.zip(store::get::<Source>(&id).await?) {
        let undo =
            move || attempt(store::write(vec![Edit::update(&id, &after.data, &before.data)]));
        toast::with_undo("It now cites the published version", undo);
    }
    Ok(())
}
