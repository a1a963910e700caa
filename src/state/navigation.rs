//! Addresses within the app. Ids travel in the query string, as each route is a real file.

use std::cell::OnceCell;

use leptos::prelude::*;
use leptos_router::NavigateOptions;
use leptos_router::hooks::{use_navigate, use_query_map};
use leptos_router::location::Url;

type Navigate = Box<dyn Fn(&str, NavigateOptions)>;

thread_local! {
    static NAVIGATE: OnceCell<Navigate> = const { OnceCell::new() };
}

/// Called once inside the router, so that [`go`] also works after an `await`.
pub fn remember_navigator() {
    NAVIGATE.with(|navigate| drop(navigate.set(Box::new(use_navigate()))));
}

pub fn go(address: &str) {
    navigate(address, false);
}

/// Goes there in place of the current address, so that Back skips it.
pub fn redirect(address: &str) {
    navigate(address, true);
}

fn navigate(address: &str, replace: bool) {
    let options = NavigateOptions { scroll: false, replace, ..NavigateOptions::default() };
    NAVIGATE.with(|navigate| navigate.get().map(|navigate| navigate(address, options)));
}

/// `address("/notes.html", &[("id", id)])`.
pub fn address(path: &str, parameters: &[(&str, &str)]) -> String {
    let pairs = parameters.iter().map(|(name, value)| format!("{name}={}", Url::escape(value)));
    format!("{path}?{}", pairs.collect::<Vec<_>>().join("&"))
}

/// One parameter of the current address.
pub fn query(name: &'static str) -> Memo<Option<String>> {
    let parameters = use_query_map();
    Memo::new(move |_| parameters.read().get(name).filter(|value| !value.is_empty()))
}
