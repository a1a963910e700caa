//! Help from a language model. Nothing shows until one is connected, and each call is confirmed.

use sidenote_library::compare::Proposal;
use sidenote_messages::assist::{DescribeTask, ProposeFields, Summarise, Task};
use sidenote_messages::connections::Provider;

use crate::features::connections::use_connected;
use crate::features::proposals::Proposals;
use crate::prelude::*;

#[derive(Clone)]
enum Step {
    Confirming,
    Asking,
    Proposed(Vec<Proposal>),
    Failed(Error),
}

thread_local! {
    static ASKED: ArcRwSignal<Option<(Id, Task)>> = ArcRwSignal::default();
}

pub fn summary_item(draft: Draft<Source>) -> AnyView {
    let has_model = use_model();
    let item = move || {
        view! {
            <MenuItem icon=Glyph::Note on_click=move || open(draft, Task::Summary)>
                "Summarise with a model"
            </MenuItem>
        }
    };
    (move || has_model.get().then(item)).into_any()
}

/// Stands beside a list of missing fields.
pub fn proposal_button(draft: Draft<Source>) -> AnyView {
    let has_model = use_model();
    let button = move || {
        view! {
            <button type="button" on:click=move |_| open(draft, Task::Fields)>
                "Ask a model"
            </button>
        }
    };
    (move || has_model.get().then(button)).into_any()
}

/// Stands in the shell.
#[component]
pub fn AssistHost() -> impl IntoView {
    let asked = RwSignal::from(ASKED.with(Clone::clone));
    move || {
        let (id, task) = asked.get()?;
        let title = if task == Task::Fields {
            "Propose the missing fields"
        } else {
            "Summarise with a model"
        };
        Some(
            view! {
                <Dialog title on_close=close>
                    {steps(id, task)}
                </Dialog>
            }
            .into_any(),
        )
    }
}

fn steps(id: Id, task: Task) -> AnyView {
    let (id, step) = (StoredValue::new(id), RwSignal::new(Step::Confirming));
    let statement = load(move || {
        let asking = call(DescribeTask { id: id.get_value(), task });
        async move { Ok(asking.await) }
    });
    let send = move || {
        let id = id.get_value();
        step.set(Step::Asking);
        attempt(async move {
            let next = match task {
                Task::Fields => call(ProposeFields { id }).await.map(Step::Proposed),
                Task::Summary => call(Summarise { id }).await.map(|note| {
                    toast::show("The summary is saved as a note");
                    if !step.is_disposed() {
                        close();
                        go(&links::note(&note));
                    }
                    Step::Asking
                }),
            };
            step.try_set(next.unwrap_or_else(Step::Failed));
            Ok(())
        });
    };
    let shown = move || {
        let say = |text: &'static str| {
            view! {
                <p class="muted" role="status">
                    {text}
                </p>
            }
            .into_any()
        };
        Some(match (statement.get()?, step.get()) {
            (Err(error), _) | (_, Step::Failed(error)) => {
                view! { <Banner danger=true>{error.0}</Banner> }.into_any()
            }
            (Ok(statement), Step::Confirming) => view! {
                <p>{statement}</p>
                <div class="row end">
                    <Button on_click=close>"Cancel"</Button>
                    <Button look=Look::Primary on_click=send>
                        "Send"
                    </Button>
                </div>
            }
            .into_any(),
            (_, Step::Asking) => say("Waiting for the model…"),
            (_, Step::Proposed(none)) if none.is_empty() => {
                say("The model proposed nothing that the page supports.")
            }
            (_, Step::Proposed(proposals)) => {
                view! { <Proposals id=id.get_value() proposals /> }.into_any()
            }
        })
    };
    view! { <div class="stack">{shown}</div> }.into_any()
}

fn open(draft: Draft<Source>, task: Task) {
    let (id, saved) = (draft.id(), draft.saved());
    attempt(async move { saved.await.map(|()| ASKED.with(|asked| asked.set(Some((id, task))))) });
}

fn close() {
    ASKED.with(|asked| asked.set(None));
}

fn use_model() -> Memo<bool> {
    let connected = use_connected();
    Memo::new(move |_| {
        [Provider::Anthropic, Provider::OpenAi].iter().any(|one| connected.read().contains(one))
    })
}
