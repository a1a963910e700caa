//! What checking one work found, each finding with its remedy.

use sidenote_messages::find::{Finding, Report, UsePublished, Verdict};

use crate::features::proposals::Proposals;
use crate::prelude::*;

pub fn report(Report { title, id, findings, differences }: Report) -> AnyView {
    let finding = |Finding { verdict, text, doi }| {
        let link = doi.as_ref().map(|doi| {
            view! {
                " "
                <a href=format!("https://doi.org/{doi}") target="_blank" rel="noreferrer">
                    {doi.clone()}
                </a>
            }
        });
        let remedy =
            id.clone().zip(doi).filter(|_| verdict == Verdict::Published).map(|(id, doi)| {
                view! {
                    <div>
                        <Button on_click=move || attempt(
                            use_published(id.clone(), doi.clone()),
                        )>"Use the published version"</Button>
                    </div>
                }
            });
        view! {
            <p>
                <span class="verdict" data-verdict=verdict.label()>
                    {verdict.label()}
                </span>
                {text}
                {link}
            </p>
            {remedy}
        }
    };
    let findings = findings.into_iter().map(finding).collect_view();
    view! {
        <li>
            <a class="work-title" href=id.as_deref().map(links::source)>
                {title}
            </a>
            {findings}
            {id.map(|id| view! { <Proposals id proposals=differences /> })}
        </li>
    }
    .into_any()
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
