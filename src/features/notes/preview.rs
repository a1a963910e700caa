//! Rendered Markdown. The HTML comes from `sidenote-markdown`, which writes nothing unescaped.

use leptos::html;
use sidenote_messages::notes::{Purpose, RenderMarkdown, Rendered};
use web_sys::{Element, MouseEvent};

use super::quotation::show_stored_image;
use crate::features::citation::track_styles;
use crate::features::retraction::retracted_titles;
use crate::prelude::*;

/// Kept current with the sources and the style that its citations use.
pub fn use_rendered(
    text: Signal<String>,
    style: Signal<Option<String>>,
    purpose: Purpose,
) -> ReadSignal<Option<Rendered>> {
    load(move || {
        let text = text.get();
        if purpose != Purpose::Article && text.contains('@') {
            track::<Source>();
            track_styles();
        }
        let request =
            (!text.is_empty()).then(|| call(RenderMarkdown { text, style: style.get(), purpose }));
        async move { if let Some(request) = request { request.await } else { Ok(Rendered::default()) } }
    })
}

#[component]
pub fn Markdown(
    #[prop(into)] text: Signal<String>,
    #[prop(default = Purpose::Card)] purpose: Purpose,
) -> impl IntoView {
    let rendered = use_rendered(text, Signal::stored(None), purpose);
    view! {
        <Blocks rendered />
        {move || retracted_titles(&rendered.read().as_ref()?.retracted)}
    }
}

#[component]
pub fn Blocks(
    rendered: ReadSignal<Option<Rendered>>,
    /// Told the place of a task that was clicked. Without it, tasks cannot be ticked.
    #[prop(optional, into)]
    on_task: Option<UnsyncCallback<(usize,)>>,
) -> impl IntoView {
    let root = NodeRef::<html::Div>::new();
    let mut shown = Vec::new();
    Effect::new(move |_| {
        let blocks = rendered.get().unwrap_or_default().blocks;
        let Some(root) = root.get() else { return };
        patch(&root, &shown, &blocks);
        for image in dom::all_within(&root, "img[data-stored]:not([src])") {
            let hash = image.get_attribute("data-stored").unwrap_or_default();
            show_stored_image(image.into(), hash);
        }
        if on_task.is_none() {
            dom::all_within(&root, "input")
                .iter()
                .for_each(|task| _ = task.set_attribute("disabled", ""));
        }
        shown = blocks;
    });
    let on_click = move |event: MouseEvent| {
        if let Some(button) = dom::closest(&event, "[data-image]") {
            load_image(&button);
        } else if let Some(mark) = dom::closest(&event, ".note-mark") {
            event.prevent_default();
            dom::within(&*root.get()?, &mark.get_attribute("href")?)?.scroll_into_view();
        } else if let Some(task) = dom::closest(&event, "input") {
            let place =
                dom::all_within(&*root.get()?, "input").iter().position(|other| **other == task)?;
            on_task?.run((*rendered.read().as_ref()?.tasks.get(place)?,));
        }
        Some(())
    };
    view! { <div node_ref=root class="markdown" on:click=move |event| _ = on_click(event)></div> }
}

/// Replaces only the blocks that differ, which keeps a long note's preview quick and still.
fn patch(root: &Element, old: &[String], new: &[String]) {
    let start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let end = old[start..]
        .iter()
        .rev()
        .zip(new[start..].iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    let child = || root.children().item(start as u32);
    (start..old.len() - end).filter_map(|_| child()).for_each(|block| block.remove());
    let html: String =
        new[start..new.len() - end].iter().map(|block| format!("<div>{block}</div>")).collect();
    _ = child().map_or_else(
        || root.insert_adjacent_html("beforeend", &html),
        |next| next.insert_adjacent_html("beforebegin", &html),
    );
}

fn load_image(button: &Element) -> Option<()> {
    let image = document().create_element("img").ok()?;
    for (name, value) in [
        ("referrerpolicy", "no-referrer".into()),
        ("alt", button.get_attribute("title")?),
        ("src", button.get_attribute("data-image")?),
    ] {
        image.set_attribute(name, &value).ok()?;
    }
    button.replace_with_with_node_1(&image).ok()
}
