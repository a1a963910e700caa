//! The open tabs, by window and group.

mod open;
mod row;

use sidenote_browser::chrome::events::{Event, Listener};
use sidenote_browser::chrome::tab_groups::{self, NO_GROUP};
use sidenote_browser::chrome::tabs::StripTab;

use self::open::Open;
use crate::features::collections::{open_collection, use_collections};
use crate::prelude::*;

const EVENTS: [Event; 8] = [
    Event::TabCreated,
    Event::TabUpdated,
    Event::TabRemoved,
    Event::TabMoved,
    Event::TabActivated,
    Event::TabAttached,
    Event::TabReplaced,
    Event::GroupUpdated,
];

/// What the screen's parts share.
#[derive(Clone, Copy)]
struct Tabs {
    open: Memo<Open>,
    search: RwSignal<String>,
    naming: RwSignal<Option<Naming>>,
    dragged: StoredValue<Option<i32>>,
}

/// What the user is being asked to name.
#[derive(Clone)]
enum Naming {
    Group { window_id: i32, tab_ids: Vec<i32> },
    Collection { tab_ids: Vec<i32>, initial: String },
}

#[component]
pub fn TabsScreen() -> impl IntoView {
    let changed = Trigger::new();
    StoredValue::new_local(EVENTS.map(|event| Listener::new(event, move || changed.notify())));
    let read = load(move || {
        changed.track();
        track::<Source>();
        Open::read()
    });
    let open = Memo::new(move |_| read.get().unwrap_or_default());
    let tabs = Tabs {
        open,
        search: RwSignal::default(),
        naming: RwSignal::default(),
        dragged: StoredValue::default(),
    };
    let windows = move || {
        let mut ids: Vec<_> = open.read().tabs.iter().map(|tab| tab.window_id).collect();
        ids.dedup();
        ids
    };
    let collections = use_collections();
    let reopeners = move || {
        let item = |Record { id, data, .. }: Record<sidenote_model::Collection>| {
            view! {
                <MenuItem icon=Glyph::Folder on_click=move || open_collection(id.clone())>
                    {data.name}
                </MenuItem>
            }
            .into_any()
        };
        collections.get().into_iter().map(item).collect::<Vec<_>>()
    };
    let duplicates = move || open.read().duplicates();
    let has_no_match = move || !tabs.search.read().is_empty() && tabs.shown(&|_| true).is_empty();
    view! {
        <div class="screen">
            <h1 class="visually-hidden">"Tabs"</h1>
            <div class="row">
                <SearchBox label="Search open tabs" text=tabs.search />
            </div>
            <div class="row wrap">
                <Button
                    disabled=Signal::derive(move || duplicates().is_empty())
                    on_click=move || open::close(&open.read(), duplicates())
                >
                    "Close duplicates"
                    <span class="count">
                        {move || Some(duplicates().len()).filter(|count| *count > 0)}
                    </span>
                </Button>
                {move || {
                    (!collections.read().is_empty())
                        .then(|| {
                            view! {
                                <Menu label="Open a collection" icon=Glyph::Folder labelled=true>
                                    {reopeners}
                                </Menu>
                            }
                                .into_any()
                        })
                }}
            </div>
            <For
                each=windows
                key=|id| *id
                children=move |id| {
                    tabs.window(
                        id,
                        Signal::derive(move || {
                            windows().iter().position(|other| *other == id).unwrap_or(0) + 1
                        }),
                    )
                }
            />
            {move || {
                has_no_match()
                    .then(|| {
                        view! {
                            <Empty icon=Glyph::Search title="No tab matches">
                                "Try a word from its title or its address."
                            </Empty>
                        }
                            .into_any()
                    })
            }}
            {move || tabs.naming.get().map(|naming| tabs.name_dialog(naming))}
        </div>
    }
}

impl Tabs {
    fn shown(self, is_wanted: &dyn Fn(&StripTab) -> bool) -> Vec<i32> {
        let (open, search) = (self.open.read(), self.search.read());
        open.ids(&|tab| is_wanted(tab) && open.matches(tab, &search))
    }

    fn window(self, window_id: i32, number: Signal<usize>) -> AnyView {
        let shown = move || self.shown(&|tab| tab.window_id == window_id);
        // A loose tab stands for itself, and a group goes by its own id.
        let entries = move || {
            let open = self.open.read();
            let tabs = shown().into_iter().filter_map(|id| open.tab(id));
            let entry =
                |tab: &StripTab| (tab.group_id, if tab.group_id == NO_GROUP { tab.id } else { 0 });
            let mut entries: Vec<_> = tabs.map(entry).collect();
            entries.dedup();
            entries
        };
        let entry = move |(group_id, id)| {
            if group_id == NO_GROUP { self.row(id) } else { self.group(group_id) }
        };
        let name = move || format!("Window {}", number.get());
        let save = move || {
            let tab_ids = self.open.read().ids(&|tab| tab.window_id == window_id);
            self.naming.set(Some(Naming::Collection { tab_ids, initial: String::new() }));
        };
        let group_shown =
            move || self.naming.set(Some(Naming::Group { window_id, tab_ids: shown() }));
        view! {
            <section class="stack tight" aria-label=name hidden=move || shown().is_empty()>
                <div class="row">
                    <h2 class="section-title grow">
                        {name}<span class="count">{move || shown().len()}</span>
                    </h2>
                    <Menu label="More for this window">
                        <MenuItem icon=Glyph::Bookmark on_click=save>
                            "Save as a collection"
                        </MenuItem>
                        <MenuItem icon=Glyph::Folder on_click=group_shown>
                            "Group the tabs shown"
                        </MenuItem>
                    </Menu>
                </div>
                <ul class="stack tab-list">
                    <For each=entries key=|entry| *entry children=entry />
                </ul>
            </section>
        }
        .into_any()
    }

    fn group(self, id: i32) -> AnyView {
        let group = move || self.open.read().group(id).cloned().unwrap_or_default();
        let members = move || self.open.read().ids(&|tab| tab.group_id == id);
        let save = move || {
            self.naming.set(Some(Naming::Collection { tab_ids: members(), initial: group().title }))
        };
        view! {
            <li class="tab-group" data-color=move || group().color>
                <div class="row">
                    <h3 class="grow truncate">{move || group_name(&group())}</h3>
                    <Menu label="More for this group">
                        <MenuItem icon=Glyph::Bookmark on_click=save>
                            "Save as a collection"
                        </MenuItem>
                        <MenuItem
                            icon=Glyph::Undo
                            on_click=move || attempt(tab_groups::ungroup(members()))
                        >
                            "Ungroup"
                        </MenuItem>
                        <MenuItem
                            icon=Glyph::Close
                            danger=true
                            on_click=move || open::close(&self.open.read(), members())
                        >
                            "Close the group"
                        </MenuItem>
                    </Menu>
                </div>
                <ul>
                    <For
                        each=move || self.shown(&|tab| tab.group_id == id)
                        key=|id| *id
                        children=move |id| self.row(id)
                    />
                </ul>
            </li>
        }
        .into_any()
    }

    fn name_dialog(self, naming: Naming) -> AnyView {
        let (title, action, initial) = match &naming {
            Naming::Group { .. } => ("New group", "Group", String::new()),
            Naming::Collection { initial, .. } => ("Save as a collection", "Save", initial.clone()),
        };
        let on_name = move |name: String| match naming.clone() {
            Naming::Group { window_id, tab_ids } => {
                attempt(async move { tab_groups::create(window_id, &tab_ids, &name).await })
            }
            Naming::Collection { tab_ids, .. } => attempt(open::save_as_collection(tab_ids, name)),
        };
        view! { <NameDialog title action initial on_name on_close=move || self.naming.set(None) /> }
            .into_any()
    }
}

fn group_name(group: &tab_groups::Group) -> String {
    if group.title.is_empty() { "Unnamed group".into() } else { group.title.clone() }
}
