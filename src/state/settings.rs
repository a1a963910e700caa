use leptos::prelude::*;
use sidenote_browser::store;
use sidenote_messages::settings::Settings;

use super::{attempt, load, track, track_topic};

/// A feature's settings, kept current. They are the defaults for the moment it takes to read them.
pub fn use_settings<T: Settings>() -> Memo<T> {
    let stored = load(|| {
        track::<T>();
        store::settings::<T>()
    });
    Memo::new(move |_| stored.get().unwrap_or_default())
}

pub fn change_settings<T: Settings>(change: impl FnOnce(&mut T) + 'static) {
    attempt(store::update(T::ID, change));
}

/// A value in `local` whose key is also the topic under which it is announced.
pub fn use_local<T>(key: &'static str) -> Memo<T>
where
    T: serde::de::DeserializeOwned + Clone + Default + PartialEq + Send + Sync + 'static,
{
    let stored = load(move || {
        track_topic(key);
        store::local::get::<T>(key)
    });
    Memo::new(move |_| stored.get().flatten().unwrap_or_default())
}
