//! Timed writing sessions.

use sidenote_browser::clock::now;
use sidenote_model::writing::WritingSession;

use crate::prelude::*;

#[component]
pub fn Sessions(ever_written: Signal<i64>) -> impl IntoView {
    let all = load(|| {
        track::<WritingSession>();
        store::latest::<WritingSession>(30)
    });
    let current = move || {
        Some(match all.get()?.into_iter().find(|session| !session.data.is_finished) {
            Some(record) => view! { <Running record ever_written /> }.into_any(),
            None => view! { <Start ever_written /> }.into_any(),
        })
    };
    let finished = move || {
        all.get()
            .into_iter()
            .flatten()
            .filter(|session| session.data.is_finished)
            .collect::<Vec<_>>()
    };
    let row = |Record { created, data, .. }: Record<WritingSession>| {
        view! {
            <li class="row">
                <span class="grow">{text::date_and_time(created)}</span>
                <span class="muted">
                    {text::duration(data.elapsed)}" · "{words(data.words, data.goal)}
                </span>
            </li>
        }
    };
    view! {
        {current}
        <Show when=move || !finished().is_empty()>
            <details>
                <summary>"Earlier sessions"</summary>
                <ul class="stack tight">
                    {move || finished().into_iter().map(row).collect_view()}
                </ul>
            </details>
        </Show>
    }
}

#[component]
fn Start(ever_written: Signal<i64>) -> impl IntoView {
    let (goal, pomodoro) =
        (remembered("session-goal", None), remembered("session-pomodoro", Some(25)));
    let start = move || {
        let running = Some((now(), ever_written.get_untracked()));
        let session = WritingSession {
            goal: goal.get_untracked(),
            pomodoro: pomodoro.get_untracked(),
            running,
            ..WritingSession::default()
        };
        attempt(async move { store::create(&session).await.map(drop) });
    };
    view! {
        <div class="session-start">
            <Field label="Goal in words">
                <NumberInput value=goal on_change=move |words| goal.set(words) />
            </Field>
            <Field label="Pomodoro, min">
                <NumberInput value=pomodoro on_change=move |minutes| pomodoro.set(minutes) />
            </Field>
            <Button look=Look::Primary icon=Glyph::Clock on_click=start>
                "Start"
            </Button>
        </div>
    }
}

#[component]
fn Running(record: Record<WritingSession>, ever_written: Signal<i64>) -> impl IntoView {
    let (session, clock) = (StoredValue::new(record.data.clone()), use_clock());
    let (is_running, record) = (record.data.running.is_some(), StoredValue::new(record));
    let change = move |resume: bool, is_finished: bool| {
        let edit = Edit::changing(&record.read_value(), |session| {
            session.pause(now(), ever_written.get_untracked());
            (session.running, session.is_finished) =
                (resume.then(|| (now(), ever_written.get_untracked())), is_finished);
        });
        attempt(store::write(vec![edit]));
    };
    let time = move || {
        let seconds = session.read_value().elapsed_at(clock.get()) / 1000;
        format!("{}:{:02}", seconds / 60, seconds % 60)
    };
    let status = move || {
        let session = session.read_value();
        let reminder = session
            .next_reminder(clock.get())
            .map(|at| format!(" · break in {}", text::duration(at - clock.get())));
        words(session.words_at(ever_written.get()), session.goal) + &reminder.unwrap_or_default()
    };
    view! {
        <div class="row wrap">
            <div class="grow lines">
                <strong class="timer" role="timer">
                    {time}
                </strong>
                <span class="muted">{status}</span>
            </div>
            <Button on_click=move || change(
                !is_running,
                false,
            )>{if is_running { "Pause" } else { "Resume" }}</Button>
            <Button on_click=move || change(false, true)>"Finish"</Button>
        </div>
    }
}

fn words(written: i64, goal: Option<u32>) -> String {
    let written = written.max(0) as usize;
    goal.map_or_else(
        || text::count(written, "word"),
        |goal| format!("{} of {}", text::number(written), text::count(goal as usize, "word")),
    )
}
