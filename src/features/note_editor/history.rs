//! A note's earlier versions.

use sidenote_editing::count;

use crate::features::undo::Undoable;
use crate::features::versions::Versions;
use crate::prelude::*;

#[component]
pub fn History(draft: Draft<Note>, #[prop(into)] on_close: UnsyncCallback<()>) -> impl IntoView {
    let restore = move |old: Note| {
        let (id, saved) = (draft.id(), draft.saved());
        on_close.run(());
        attempt(async move {
            saved.await?;
            let mut changes = Undoable::default();
            changes
                .change_each(&[id], |note: &mut Note| {
                    (note.body, note.cornell) = (old.body.clone(), old.cornell.clone())
                })
                .await?;
            changes.commit("Version restored".into()).await
        });
    };
    let version = move |old: Note| {
        let sheet = old.cornell.clone().unwrap_or_default();
        let (whole, words) = (
            [&*sheet.cues, &old.body, &sheet.summary].join("\n\n").trim().to_owned(),
            count::words(&old.body),
        );
        view! {
            <pre class="version" tabindex="0">
                {whole}
            </pre>
            <div class="row">
                <span class="grow muted">{text::count(words, "word")}</span>
                <Button look=Look::Primary on_click=move || restore(old.clone())>
                    "Restore this version"
                </Button>
            </div>
        }
        .into_any()
    };
    view! {
        <Dialog title="Version history" class="wide" on_close>
            <Versions
                id=draft.id()
                version
                none="No earlier version yet. One is kept for every five minutes of writing, and before each large cut."
            />
        </Dialog>
    }
}
