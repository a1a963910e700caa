use leptos::prelude::*;
use sidenote_model::Date;

use super::text;

/// A bar for each day. `describe` words a value, for the bar's tooltip and for screen readers.
#[component]
pub fn DayChart(
    label: &'static str,
    #[prop(into)] days: Signal<Vec<(Date, i64)>>,
    describe: fn(i64) -> String,
    /// Drawn as a line across the bars.
    #[prop(optional, into)]
    goal: Signal<i64>,
) -> impl IntoView {
    let percent = move |value: i64| {
        let highest =
            days.read().iter().map(|(_, value)| *value).chain([goal.get(), 1]).max().unwrap_or(1);
        format!("{}%", value.max(0) * 100 / highest)
    };
    let bar = move |(date, value): (Date, i64)| {
        let description = format!("{}: {}", text::date(date), describe(value));
        view! {
            <li title=description.clone() class:short=value < goal.get()>
                <span class="visually-hidden">{description.clone()}</span>
                <span class="bar" style:height=percent(value)></span>
                <span class="day" aria-hidden="true">
                    {&text::weekday(date)[..1]}
                </span>
            </li>
        }
    };
    view! {
        <div class="chart">
            <ol aria-label=label>{move || days.get().into_iter().map(bar).collect_view()}</ol>
            <Show when=move || { goal.get() > 0 }>
                <span class="goal" style:bottom=move || percent(goal.get())></span>
            </Show>
        </div>
    }
}
