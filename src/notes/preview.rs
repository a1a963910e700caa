use crate::prelude::*;

#[component]
pub fn Markdown(
    text: String,
    #[prop(optional)] brief: bool,
    #[prop(optional)] plain: bool,
) -> impl IntoView {
    view! { <div class="markdown" class:brief=brief class:plain=plain>{text}</div> }
}
