use leptos::prelude::*;

#[component]
pub fn Section(title: &'static str, children: Children) -> impl IntoView {
    view! {
        <section class="stack" id=title.to_lowercase().replace(' ', "-") aria-label=title>
            <h2 class="section-title">{title}</h2>
            {children()}
        </section>
    }
}
