use sidenote_messages::settings::Settings;

use crate::prelude::*;

/// A feature's settings, kept current. They are the defaults for the moment it takes to read them.
pub fn use_settings<T: Settings>() -> Memo<T> {
    let stored = load(|| {
        watch::<T>();
        store::settings::<T>()
    });
    memo(move || stored.get().unwrap_or_default())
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
        watch_topic(key);
        store::local::get::<T>(key)
    });
    memo(move || stored.get().flatten().unwrap_or_default())
}
