use sidenote_messages::settings::{General, Theme};

use crate::features::citation::DefaultStyle;
use crate::prelude::*;

#[component]
pub fn GeneralSettings() -> impl IntoView {
    let general = use_settings::<General>();
    view! {
        <DefaultStyle />
        <div class="row wrap">
            <span class="grow">"Theme"</span>
            <Segmented
                label="Theme"
                options=[(Theme::System, "System"), (Theme::Light, "Light"), (Theme::Dark, "Dark")]
                value=Signal::derive(move || general.read().theme)
                on_change=|theme| change_settings(move |general: &mut General| {
                    general.theme = theme;
                })
            />
        </div>
    }
}
