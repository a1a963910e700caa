//! Sources that are in the library twice, and merging them.

use serde_json::json;
use sidenote_library::duplicates::absorb;
use sidenote_library::fields::byline;
use sidenote_messages::search::FindDuplicates;
use sidenote_model::source::Article;

use crate::prelude::*;
use crate::source::renamed_in_notes;

const MOST_SHOWN: usize = 50;

#[component]
pub fn Duplicates() -> impl IntoView {
    let found = load(|| {
        watch::<Source>();
        async {
            let sets = call(FindDuplicates {}).await?;
            let mut shown = Vec::new();
            for set in sets.iter().take(MOST_SHOWN) {
                shown.push(store::get_many::<Source>(set).await?);
            }
            Ok((sets, shown))
        }
    });
    let set = |sources: Vec<Record<Source>>| {
        let ids: Vec<_> = sources.iter().map(|source| source.id.clone()).collect();
        let member = |Record { id, data, .. }: Record<Source>| {
            view! {
                <a class="lines" href=address(super::PATH, &[("shelf", "duplicates"), ("id", &id)])>
                    <strong class="truncate">{data.display_title()}</strong>
                    <span class="truncate muted">{byline(&data.item)}" · "{data.key}</span>
                </a>
            }
        };
        view! {
            <li class="row">
                <span class="grow stack tight">{sources.into_iter().map(member).collect_view()}</span>
                <Button icon=Glyph::Merge on_click=move || attempt(merge(vec![ids.clone()]))>"Merge"</Button>
            </li>
        }
    };
    move || {
        match found.get() {
        None => view! { <p class="muted pad" role="status">"Looking for duplicates…"</p> }.into_any(),
        Some((sets, _)) if sets.is_empty() => view! {
            <Empty icon=Glyph::Check title="No duplicates">"No two sources share a DOI, an ISBN, an address, or a title with its author and year."</Empty>
        }.into_any(),
        Some((sets, shown)) => view! {
            <div class="row toolbar">
                <span class="grow muted">{text::count(sets.len(), "set")}". The first of each is kept, and gains what the others have."</span>
                <Button look=Look::Primary on_click=move || attempt(merge(sets.clone()))>"Merge all"</Button>
            </div>
            <ul class="plain-rows" aria-label="Duplicates">{shown.into_iter().map(set).collect_view()}</ul>
        }.into_any(),
    }
    }
}

/// The others go to the trash last, so a merge that is cut short loses nothing.
async fn merge(sets: Vec<Vec<Id>>) -> Result<()> {
    let (mut changes, mut keys, mut absorbed) = (Undoable::default(), Vec::new(), Vec::new());
    for set in &sets {
        let sources = store::get_many::<Source>(set).await?;
        let Some((kept, others)) = sources.split_first() else { continue };
        let mut merged = kept.data.clone();
        for other in others {
            absorb(&mut merged, &other.data);
            keys.push((other.data.key.clone(), merged.key.clone()));
            for Record { kind, id, .. } in store::belonging_to(&other.id).await? {
                let point = |from: &Id, to: &Id| {
                    let change = Change::Put {
                        base: json!({ "source": from }),
                        data: json!({ "source": to }),
                        stamp: None,
                    };
                    Edit { kind: kind.clone(), id: id.clone(), change }
                };
                changes.add(point(&other.id, &kept.id), point(&kept.id, &other.id));
            }
            absorbed.push(other.id.clone());
        }
        changes.change(kept, &merged);
        if let Some(article) =
            store::get_many::<Article>(set).await?.first().filter(|article| article.id != kept.id)
        {
            store::write(vec![Edit::create(&kept.id, &article.data)]).await?;
        }
    }
    if !keys.is_empty() {
        renamed_in_notes(&keys)
            .await?
            .iter()
            .for_each(|(record, note)| changes.change(record, note));
    }
    absorbed.iter().for_each(|id| changes.trash::<Source>(id));
    changes.commit(format!("Merged {}", text::count(sets.len(), "set"))).await
}
