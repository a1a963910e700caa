use sidenote_model::standup::Meeting;

use crate::prelude::*;

pub fn meeting_picker(meeting: RwSignal<Meeting>) -> impl IntoView {
    let options =
        Meeting::ALL.map(|meeting| (meeting.name().to_owned(), meeting.name().to_owned())).to_vec();
    let choose = move |name: String| {
        meeting.set(
            Meeting::ALL.into_iter().find(|meeting| meeting.name() == name).unwrap_or_default(),
        )
    };
    view! {
        <Select
            label="Meeting"
            quiet=true
            options
            value=Signal::derive(move || meeting.get().name().to_owned())
            on_change=choose
        />
    }
}
