//! Sources that are, or may be, in the library twice.

mod comparison;

use sidenote_library::duplicates::DuplicateSet;
use sidenote_library::fields::byline;
use sidenote_messages::library::FindDuplicates;

use self::comparison::Comparison;
use crate::features::undo::run_with_undo;
use crate::prelude::*;

const FIRST_SHOWN: usize = 25;

#[component]
pub fn Duplicates() -> impl IntoView {
    let found = load(|| {
        track::<Source>();
        call(FindDuplicates {})
    });
    let of_kind = move |is_certain| {
        Signal::derive(move || {
            let sets = found.get().into_iter().flatten();
            let sets = sets.filter(|set: &DuplicateSet| set.is_certain == is_certain);
            sets.map(|set| set.members).collect::<Vec<_>>()
        })
    };
    let (certain, possible) = (of_kind(true), of_kind(false));
    let compared = RwSignal::new(None::<Vec<Record<Source>>>);
    let count = |sets: Signal<Vec<Vec<Id>>>| move || sets.read().len();
    view! {
        <Show when=move || found.read().is_none()>
            <p class="muted pad" role="status">
                "Looking for duplicates…"
            </p>
        </Show>
        <Show when=move || found.read().as_ref().is_some_and(Vec::is_empty)>
            <Empty icon=Glyph::Check title="No duplicates">
                "No two sources look like the same work."
            </Empty>
        </Show>
        <div class="duplicates">
            <Show when=move || { count(certain)() > 0 }>
                <div class="row toolbar">
                    <h2 class="section-title grow">
                        "Certain"<span class="count">{move || text::number(count(certain)())}</span>
                    </h2>
                    <Button
                        look=Look::Primary
                        on_click=move || attempt(merge_certain(certain.get_untracked()))
                    >
                        {move || {
                            format!("Merge all {}", text::count(count(certain)(), "certain set"))
                        }}
                    </Button>
                </div>
                <Sets label="Certain duplicates" sets=certain compared />
            </Show>
            <Show when=move || { count(possible)() > 0 }>
                <div class="toolbar">
                    <h2 class="section-title">
                        "Possible"
                        <span class="count">{move || text::number(count(possible)())}</span>
                    </h2>
                    <p class="muted">
                        "These look alike, but may be different works or versions. Compare them to decide."
                    </p>
                </div>
                <Sets label="Possible duplicates" sets=possible compared />
            </Show>
        </div>
        {move || {
            compared
                .get()
                .map(|sources| view! { <Comparison sources on_close=move || compared.set(None) /> })
        }}
    }
}

#[component]
fn Sets(
    label: &'static str,
    sets: Signal<Vec<Vec<Id>>>,
    compared: RwSignal<Option<Vec<Record<Source>>>>,
) -> impl IntoView {
    let most = RwSignal::new(FIRST_SHOWN);
    let shown = load(move || {
        track::<Source>();
        let sets: Vec<_> = sets.get().into_iter().take(most.get()).collect();
        async move {
            let mut shown = Vec::new();
            for set in sets {
                shown.push(store::get_many::<Source>(&set).await?);
            }
            shown.retain(|sources| sources.len() > 1);
            Ok(shown)
        }
    });
    let member = |Record { id, data, .. }: &Record<Source>| {
        view! {
            <a class="lines" href=address(super::PATH, &[("shelf", "duplicates"), ("id", id)])>
                <strong class="truncate" dir="auto">
                    {data.display_title()}
                </strong>
                <span class="truncate muted">{byline(&data.item)}" · "{data.key.clone()}</span>
            </a>
        }
    };
    let row = move |sources: Vec<Record<Source>>| {
        let members = sources.iter().map(member).collect_view();
        view! {
            <li class="row">
                <span class="grow stack tight">{members}</span>
                <Button on_click=move || compared.set(Some(sources.clone()))>"Compare"</Button>
            </li>
        }
    };
    let versions = |sources: &Vec<Record<Source>>| {
        sources.iter().map(|source| (source.id.clone(), source.rev)).collect::<Vec<_>>()
    };
    view! {
        <ul class="plain-rows" aria-label=label>
            <For each=move || shown.get().unwrap_or_default() key=versions children=row />
        </ul>
        <Show when=move || { sets.read().len() > most.get() }>
            <div class="toolbar">
                <Button look=Look::Quiet on_click=move || most.update(|most| *most *= 4)>
                    "Show more"
                </Button>
            </div>
        </Show>
    }
}

async fn merge_certain(sets: Vec<Vec<Id>>) -> Result<()> {
    let wanted = sets.len();
    let done = format!("Merged {} of duplicates", text::count(wanted, "set"));
    match wanted - run_with_undo(done, Command::MergeCertain(sets)).await? {
        0 => Ok(()),
        left => {
            Err(Error(format!("Not merged: {} that changed meanwhile.", text::count(left, "set"))))
        }
    }
}
