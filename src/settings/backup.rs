use crate::prelude::*;

#[component]
pub fn Backups() -> impl IntoView {
    view! { <p class="muted">"Uninstalling an extension erases its data."</p> }
}
