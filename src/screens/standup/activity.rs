//! Suggestions from the day's work. Each service answers, or fails, by itself.

use sidenote_browser::clock::now;
use sidenote_library::address::is_web;
use sidenote_messages::connections::Provider;
use sidenote_messages::standup::{Activity, GatherActivity};
use sidenote_model::Millis;
use sidenote_model::standup::{Part, Standup, Suggestion};
use sidenote_standup::bullets;

use crate::prelude::*;

const SOURCES: [Option<Provider>; 4] =
    [None, Some(Provider::GitHub), Some(Provider::Linear), Some(Provider::Jira)];

#[component]
pub fn ActivityDialog(
    draft: Draft<Standup>,
    labels: Memo<[String; 3]>,
    since: Millis,
    is_open: RwSignal<bool>,
) -> impl IntoView {
    // For each source: `None` while it is asked.
    let answers = RwSignal::new([const { None::<Result<Activity>> }; SOURCES.len()]);
    let gather = move |refresh: bool| {
        answers.set(Default::default());
        for (place, provider) in SOURCES.into_iter().enumerate() {
            attempt(async move {
                let answer = match provider {
                    Some(provider) if store::local::keys(&provider.key()).await?.is_empty() => {
                        Ok(Activity { fetched: now(), ..Activity::default() })
                    }
                    _ => call(GatherActivity { provider, since, refresh }).await,
                };
                answers.update(|answers| answers[place] = Some(answer));
                Ok(())
            });
        }
    };
    gather(false);
    let offered = Memo::new(move |_| {
        let all =
            answers.get().into_iter().flatten().flatten().flat_map(|activity| activity.suggestions);
        all.filter(|one| draft.with(|entry| !bullets::is_in(entry.text(one.part), one)))
            .collect::<Vec<_>>()
    });
    let unticked = RwSignal::new(Vec::<Suggestion>::new());
    let ticked = move || {
        offered.get().into_iter().filter(|one| !unticked.read().contains(one)).collect::<Vec<_>>()
    };
    let row = move |one: Suggestion| {
        let (text, url, is_ticked) = (
            one.text.clone(),
            one.url.clone().filter(|url| is_web(url)),
            !unticked.read_untracked().contains(&one),
        );
        let label = format!("Open {text}");
        let tick = move |is_ticked: bool| {
            unticked.update(|all| {
                if is_ticked { all.retain(|other| *other != one) } else { all.push(one.clone()) }
            })
        };
        view! {
            <li class="row tight">
                <span class="grow">
                    <Toggle checked=is_ticked on_change=tick>
                        {text}
                    </Toggle>
                </span>
                {url
                    .map(|url| {
                        view! {
                            <a
                                class="button quiet square"
                                href=url
                                target="_blank"
                                rel="noreferrer"
                                aria-label=label
                            >
                                <Icon glyph=Glyph::External />
                            </a>
                        }
                    })}
            </li>
        }
    };
    let group = move |part: Part| {
        move || {
            let (rows, label): (Vec<_>, _) = (
                offered.get().into_iter().filter(|one| one.part == part).map(row).collect(),
                labels.read()[part as usize].clone(),
            );
            (!rows.is_empty()).then(|| {
                view! {
                    <div>
                        <h3 class="label">{label.clone()}</h3>
                        <ul aria-label=label>{rows}</ul>
                    </div>
                }
            })
        }
    };
    let failures = move || {
        answers
            .get()
            .into_iter()
            .flatten()
            .filter_map(Result::err)
            .map(|error| view! { <Banner danger=true>{error.0}</Banner> })
            .collect_view()
    };
    let is_waiting = move || answers.read().contains(&None);
    let status = move || match answers
        .read()
        .iter()
        .flatten()
        .flatten()
        .map(|activity| activity.fetched)
        .min()
    {
        Some(fetched) if !is_waiting() => {
            format!("Since {}. Fetched {}.", text::date_and_time(since), text::ago(fetched))
        }
        _ => "Gathering…".into(),
    };
    let add = move || {
        let ticked = ticked();
        draft.edit(|entry| {
            ticked.iter().for_each(|one| bullets::append(entry.text_mut(one.part), one))
        });
        is_open.set(false);
    };
    view! {
        <Dialog title="Draft from activity" on_close=move || is_open.set(false)>
            <p class="muted small" role="status">
                {status}
            </p>
            {failures}
            {Part::ALL.map(group)}
            <Show when=move || !is_waiting() && offered.read().is_empty()>
                <p>
                    "Nothing new. "<a href=links::CONNECTIONS>"Connect GitHub, Linear or Jira"</a>
                    " to draft from those too."
                </p>
            </Show>
            <div class="row end">
                <Button disabled=Signal::derive(is_waiting) on_click=move || gather(true)>
                    "Refresh"
                </Button>
                <Button
                    look=Look::Primary
                    disabled=Signal::derive(move || ticked().is_empty())
                    on_click=add
                >
                    "Add "
                    {move || text::count(ticked().len(), "line")}
                </Button>
            </div>
        </Dialog>
    }
}
