//! Leptos's `Show` and `For` behind boxed arguments, so that the wasm holds each of them once.

use std::hash::{DefaultHasher, Hash, Hasher};

use leptos::control_flow;
use leptos::prelude::*;

type Row = (u64, Box<dyn FnOnce() -> AnyView + Send>);

#[component]
pub fn Show(
    when: impl Fn() -> bool + Send + Sync + 'static,
    children: ChildrenFn,
    #[prop(optional, into)] fallback: ViewFn,
) -> impl IntoView {
    either(Box::new(when), children, fallback)
}

#[component]
pub fn For<T: Send + 'static, I: IntoIterator<Item = T>, K: Hash, V: IntoView + 'static>(
    each: impl Fn() -> I + Send + 'static,
    key: impl Fn(&T) -> K + Send + 'static,
    children: impl Fn(T) -> V + Send + Clone + 'static,
) -> impl IntoView {
    keyed(Box::new(move || {
        let row = |item: T| -> Row {
            let (mut hasher, children) = (DefaultHasher::new(), children.clone());
            key(&item).hash(&mut hasher);
            (hasher.finish(), Box::new(move || children(item).into_any()))
        };
        each().into_iter().map(row).collect()
    }))
}

fn either(
    when: Box<dyn Fn() -> bool + Send + Sync>,
    shown: ChildrenFn,
    fallback: ViewFn,
) -> AnyView {
    let is_shown = ArcMemo::new(move |_| when());
    (move || if is_shown.get() { shown() } else { fallback.run() }).into_any()
}

fn keyed(rows: Box<dyn Fn() -> Vec<Row> + Send>) -> AnyView {
    view! { <control_flow::For each=rows key=|row: &Row| row.0 children=|row: Row| row.1() /> }
        .into_any()
}
