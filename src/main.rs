//! Sidenote's side panel. In a tab, the same app is the dashboard.
//!
//! Each of `app`, `screens`, `features`, `widgets` and `state` uses only those after it.

mod app;
mod features;
mod prelude;
mod screens;
mod state;
mod widgets;

fn main() {
    sidenote_browser::report_panics("panel");
    state::toast::show_reported_errors();
    state::changes::listen();
    wasm_bindgen_futures::spawn_local(async {
        app::choose_first_screen().await;
        leptos::mount::mount_to_body(app::App);
    });
}
