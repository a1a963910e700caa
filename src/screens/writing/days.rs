//! The daily goal, the streak and the chart.

use std::collections::BTreeMap;

use sidenote_browser::clock::day_of;
use sidenote_messages::writing::Writing;
use sidenote_model::writing::{WordsDay, streak};

use crate::prelude::*;

const CHART_DAYS: i64 = 14;

#[component]
pub fn Today(days: Signal<Vec<WordsDay>>) -> impl IntoView {
    let (settings, clock) = (use_settings::<Writing>(), use_clock());
    let today = Memo::new(move |_| day_of(clock.get()));
    let by_date = Memo::new(move |_| {
        let mut totals = BTreeMap::<String, i64>::new();
        days.read()
            .iter()
            .for_each(|day| *totals.entry(day.date.clone()).or_default() += day.total());
        totals
    });
    let words = move |days_ago: i64| {
        by_date
            .read()
            .get(&today.get().plus_days(-days_ago).to_string())
            .copied()
            .unwrap_or_default()
    };
    let goal = move || settings.read().daily_goal;
    let set_goal = |goal: Option<u32>| {
        change_settings(move |settings: &mut Writing| settings.daily_goal = goal.unwrap_or(0))
    };
    let chart = Signal::derive(move || {
        (0..CHART_DAYS)
            .rev()
            .map(|ago| (today.get().plus_days(-ago), words(ago)))
            .collect::<Vec<_>>()
    });
    view! {
        <div class="figures">
            <p>
                <strong>{move || text::number(words(0) as usize)}</strong>
                " words today"
            </p>
            <p>
                <strong>{move || streak((0..).map(words), goal())}</strong>
                " day streak"
            </p>
            <Field label="Daily goal">
                <NumberInput value=Signal::derive(move || Some(goal())) on_change=set_goal />
            </Field>
        </div>
        <DayChart
            label="Words a day"
            days=chart
            goal=Signal::derive(move || i64::from(goal()))
            describe=|words| text::count(words as usize, "word")
        />
    }
}
