use sidenote_messages::assist::Assistance;

use crate::features::connections::{MODELS, connection_list};
use crate::prelude::*;

#[component]
pub fn AssistSettings() -> impl IntoView {
    let settings = use_settings::<Assistance>();
    let change = |most: Option<u32>| {
        change_settings(move |settings: &mut Assistance| {
            settings.daily_calls = most.unwrap_or(Assistance::default().daily_calls)
        })
    };
    view! {
        <p class="muted">
            "Off until you connect Anthropic or a server such as Ollama. A model can then propose missing fields and summarise an article, and you see what it will be sent each time."
        </p>
        {connection_list(MODELS)}
        <Field label="Most calls a day">
            <NumberInput
                value=Signal::derive(move || Some(settings.read().daily_calls))
                on_change=change
            />
        </Field>
    }
}
