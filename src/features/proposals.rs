use sidenote_library::compare::Proposal;

use crate::features::undo::Undoable;
use crate::prelude::*;

/// Values for a source's fields, each accepted on its own.
#[component]
pub fn Proposals(id: Id, proposals: Vec<Proposal>) -> impl IntoView {
    let watched = id.clone();
    let source = load(move || {
        track::<Source>();
        let id = watched.clone();
        async move { store::get::<Source>(&id).await }
    });
    let row = move |proposal: Proposal| {
        let Proposal { field, label, value, shown, remark } = proposal.clone();
        let is_taken = Memo::new(move |_| {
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
                <span class="grow lines">
                    <span class="label">{label.clone()}</span>
                    <span>{shown}</span>
                    <span class="muted small">{remark}</span>
                </span>
                <Button disabled=is_taken on_click=accept>
                    {move || if is_taken.get() { "Accepted" } else { "Accept" }}
                </Button>
            </div>
        }
    };
    proposals.into_iter().map(row).collect_view().into_any()
}
