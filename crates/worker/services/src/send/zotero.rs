//! Sending to the Zotero app, or to its Web API while the app is not running.

use sidenote_browser::store::{self, local};
use sidenote_browser::{call, http};
use sidenote_messages::connections::Provider;
use sidenote_messages::notes::RenderForCopy;
use sidenote_messages::send::Target;
use sidenote_model::{Record, Source};
use sidenote_services::zotero::web::Library;
use sidenote_services::zotero::{self, OWN_LIBRARY, Outgoing, PATH_MARK, desktop};
use sidenote_services::{Failure, Result};

use super::Packed;
use super::parcel::{Parcel, Payload, Progress, Receipt, as_permanent_failure};
use crate::connections;

const SOURCES_A_PARCEL: usize = 25;

enum Route {
    App { address: String },
    Web { key: String },
}

pub async fn targets() -> Result<Vec<(String, String)>> {
    let client = http::client();
    match choose_route(&Progress::Unsent).await? {
        Route::App { address } => desktop::targets(&client, &address).await,
        Route::Web { key } => web_targets(&Library::online(&client, &key).await?).await,
    }
}

pub async fn pack(sources: Vec<Record<Source>>) -> sidenote_browser::Result<Vec<Packed>> {
    let mut all = Vec::new();
    for Record { id, data: source, .. } in sources {
        let mut notes = Vec::new();
        for note in store::notes_about(&id, source.item.text("URL").as_deref()).await? {
            let html = call(RenderForCopy { id: note.id.clone() }).await?.html;
            notes.push((note.id, zotero::titled(&note.data.title, &html)));
        }
        all.push(Outgoing {
            id: source.zotero_key.as_deref().map_or(id, zotero::id_for),
            source,
            notes,
        });
    }
    let packed = |part: &[Outgoing]| {
        let more =
            if part.len() > 1 { format!(" and {} more", part.len() - 1) } else { String::new() };
        (part[0].source.display_title() + &more, Payload::Sources(part.to_vec()))
    };
    Ok(all.chunks(SOURCES_A_PARCEL).map(packed).collect())
}

pub async fn deliver(id: &str, parcel: &mut Parcel, sources: Vec<Outgoing>) -> Result<Receipt> {
    let (client, library) = (http::client(), library_of(&parcel.target).to_owned());
    let mut known = Vec::new();
    for one in &sources {
        known.push(route_that_sent(&library, one).await?);
    }
    // The app can only create. The Web API can add to an item whose key is known, so it is preferred then.
    let is_addition = parcel.progress == Progress::Unsent
        && known.contains(&Some(Provider::Zotero))
        && connections::get(Provider::Zotero).await.map_err(as_permanent_failure)?.is_some();
    let way = choose_route(if is_addition {
        &Progress::Begun(Provider::Zotero)
    } else {
        &parcel.progress
    })
    .await?;
    let provider =
        if matches!(way, Route::App { .. }) { Provider::ZoteroDesktop } else { Provider::Zotero };
    let total = sources.len();
    let can_go =
        |known: &Option<Provider>| known.is_none_or(|by| by == Provider::Zotero && by == provider);
    let wanted: Vec<_> = sources
        .into_iter()
        .zip(known)
        .filter(|(_, known)| can_go(known))
        .map(|(one, _)| one)
        .collect();
    match way {
        _ if wanted.is_empty() => {}
        Route::App { address } => {
            let target = find(&parcel.target, desktop::targets(&client, &address).await?)?;
            parcel.advance(id, Progress::Begun(provider)).await?;
            desktop::save(&client, &address, id, &wanted, &target).await?;
        }
        Route::Web { key } => {
            let online = Library::online(&client, &key).await?;
            let collection = find(&parcel.target, web_targets(&online).await?)?;
            parcel.advance(id, Progress::Begun(provider)).await?;
            online.save(&wanted, Some(collection.as_str()).filter(|key| !key.is_empty())).await?;
        }
    }
    for one in &wanted {
        local::set(&sent_key(provider, &library, one), &true)
            .await
            .map_err(as_permanent_failure)?;
    }
    let known = total - wanted.len();
    Ok(Receipt {
        link: None,
        remark: (known > 0)
            .then(|| format!("Zotero had {known} of {total} already, which stayed as they were.")),
    })
}

/// A send that has begun one way must end that way, as neither knows of the other's writes at once.
async fn choose_route(progress: &Progress) -> Result<Route> {
    let usable = async |provider| {
        let is_ruled_out = matches!(progress, Progress::Begun(other) if *other != provider);
        connections::get(provider)
            .await
            .map(|connection| connection.filter(|_| !is_ruled_out))
            .map_err(as_permanent_failure)
    };
    let web = usable(Provider::Zotero)
        .await?
        .map(|connection| Route::Web { key: connection.field("key").into() });
    let Some(app) = usable(Provider::ZoteroDesktop).await? else {
        return web.ok_or_else(|| {
            Failure::Other("Zotero is not connected. Connect it in Settings.".into())
        });
    };
    let address = connections::zotero_address(&app).to_owned();
    match desktop::ping(&http::client(), &address).await {
        Ok(_) => Ok(Route::App { address }),
        Err(failure) => web.ok_or(failure),
    }
}

async fn web_targets(library: &Library<'_, http::Fetch>) -> Result<Vec<(String, String)>> {
    let collections = library
        .collections()
        .await?
        .into_iter()
        .map(|(key, path)| (key, format!("{OWN_LIBRARY}{PATH_MARK}{path}")));
    let mut targets: Vec<_> = collections.chain([(String::new(), OWN_LIBRARY.into())]).collect();
    targets.sort_by_key(|(_, name)| name.to_lowercase());
    Ok(targets)
}

/// The app and the Web API have their own ids for a collection, but one path.
fn find(wanted: &Target, targets: Vec<(String, String)>) -> Result<String> {
    let found = targets
        .iter()
        .find(|(id, _)| *id == wanted.id)
        .or(targets.iter().find(|(_, name)| *name == wanted.name));
    let missing = || {
        Failure::Other(format!(
            "Zotero has no collection “{}”. A group’s can be reached only while the app is running.",
            wanted.name
        ))
    };
    found.map(|(id, _)| id.clone()).ok_or_else(missing)
}

/// The way by which a source got into that library, if it has. An imported one has its key known.
async fn route_that_sent(library: &str, one: &Outgoing) -> Result<Option<Provider>> {
    if library == OWN_LIBRARY && one.source.zotero_key.is_some() {
        return Ok(Some(Provider::Zotero));
    }
    for by in [Provider::Zotero, Provider::ZoteroDesktop] {
        if local::get::<bool>(&sent_key(by, library, one))
            .await
            .map_err(as_permanent_failure)?
            .is_some()
        {
            return Ok(Some(by));
        }
    }
    Ok(None)
}

/// The user's own, or a group's.
fn library_of(target: &Target) -> &str {
    target.name.split(PATH_MARK).next().unwrap_or_default()
}

fn sent_key(by: Provider, library: &str, one: &Outgoing) -> String {
    connections::cache_key(by, &format!("sent/{library}/{}", one.id))
}
