//! The worker's announcements, as signals.

use std::cell::RefCell;
use std::collections::BTreeMap;

use gloo_storage::{LocalStorage, Storage};
use leptos::prelude::*;
use sidenote_browser::store;
use sidenote_messages::safekeeping::CLEARED;
use sidenote_model::Entity;

const ANY: &str = "*";

thread_local! {
    static TOPICS: RefCell<BTreeMap<String, ArcTrigger>> = RefCell::default();
}

pub fn listen() {
    store::changes::listen(|changed| {
        if changed.kinds == [CLEARED] {
            LocalStorage::clear();
            _ = window().location().reload();
        }
        changed
            .kinds
            .iter()
            .map(String::as_str)
            .chain([ANY])
            .for_each(|kind| trigger(kind).notify());
    });
}

/// Makes the calling effect or [`load`] run again whenever a record of this kind changes.
pub fn track<T: Entity>() {
    track_topic(T::KIND);
}

/// The same for a topic of `store::changes::announce_topic`.
pub fn track_topic(topic: &str) {
    trigger(topic).track();
}

pub fn track_everything() {
    track_topic(ANY);
}

fn trigger(topic: &str) -> ArcTrigger {
    TOPICS.with_borrow_mut(|topics| topics.entry(topic.into()).or_default().clone())
}
