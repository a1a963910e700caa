//! The folder's format: `format.json`, and numbered entries in `log/`.

use serde::{Deserialize, Serialize};
use sidenote_browser::http::Fetch;
use sidenote_browser::store::local;
use sidenote_browser::{Error, Result, new_id};
use sidenote_library::address::is_web;
use sidenote_messages::connections::Connection;
use sidenote_model::{Id, Record};
use sidenote_services::Client;
use sidenote_services::webdav::Folder;

const FORMAT: &str = "sidenote-sync";
const VERSION: u32 = 1;
const HEADER: &str = "format.json";

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u32,
    /// New whenever the folder is, so that devices send everything again.
    id: Id,
}

#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub device: Id,
    pub records: Vec<Record>,
}

pub struct Log<'a> {
    folder: Folder<'a, Fetch>,
    pub id: Id,
    pub device: Id,
}

impl<'a> Log<'a> {
    /// Sets the folder up if it is new.
    pub async fn open(client: &'a Client<Fetch>, connection: &'a Connection) -> Result<Self> {
        let url = connection.field("url").trim_end_matches('/');
        if !is_web(url) {
            return Err(Error::new("The folder’s address must start with https:// or http://."));
        }
        // It also goes into a header, which takes only ASCII.
        let url: String = url
            .chars()
            .map(|c| {
                if c.is_ascii_graphic() {
                    c.into()
                } else {
                    sidenote_model::escape::encode(&c.to_string())
                }
            })
            .collect();
        let folder = Folder {
            client,
            url: format!("{url}/sidenote/"),
            user: connection.field("user"),
            password: connection.field("password"),
        };
        let mut log = Self { folder, id: new_id(), device: local::device_id().await? };
        let header = match log.folder.read(HEADER).await? {
            Some(header) => header,
            None => log.set_up().await?,
        };
        log.id = match serde_json::from_slice::<Header>(&header) {
            Ok(Header { version, .. }) if version > VERSION => {
                return Err(Error::new(
                    "A newer Sidenote uses this folder. Update Sidenote to go on syncing.",
                ));
            }
            Ok(header) if header.format == FORMAT => header.id,
            _ => {
                return Err(Error::new(
                    "This address does not lead to a WebDAV folder, or its sidenote/format.json is damaged.",
                ));
            }
        };
        Ok(log)
    }

    /// Everything rests on the server refusing to move a file over another.
    pub async fn check(&self) -> Result<()> {
        let (path, draft) = (format!("check-{}.json", self.device), self.draft());
        self.folder.create(&path, &draft, b"1".into()).await?;
        let overwrites = self.folder.create(&path, &draft, b"2".into()).await?;
        self.folder.remove(&path).await?;
        self.folder.remove(&draft).await?;
        if overwrites {
            Err(Error::new(
                "This server overwrites files when told not to, so syncing through it would lose changes.",
            ))
        } else {
            Ok(())
        }
    }

    /// Entries count from 1.
    pub async fn read(&self, number: u64) -> Result<Option<Entry>> {
        let damaged = |error| {
            Error(format!(
                "sidenote/{} on the server is damaged ({error}). Sync into a new folder: nothing here has changed.",
                path(number)
            ))
        };
        self.folder
            .read(&path(number))
            .await?
            .map(|bytes| serde_json::from_slice(&bytes).map_err(damaged))
            .transpose()
    }

    /// False when another device has taken the number.
    pub async fn append(&self, number: u64, entry: &Entry) -> Result<bool> {
        // An entry after a gap would never be read.
        if number > 1 && !self.folder.has(&path(number - 1)).await? {
            return Err(Error::new(
                "Files are missing from the sync folder. Delete its “sidenote” folder, and every device will fill it again.",
            ));
        }
        Ok(self.folder.create(&path(number), &self.draft(), serde_json::to_vec(entry)?).await?)
    }

    async fn set_up(&self) -> Result<Vec<u8>> {
        self.folder.make_folder("").await?;
        self.folder.make_folder("log/").await?;
        let header = Header { format: FORMAT.into(), version: VERSION, id: self.id.clone() };
        self.folder.create(HEADER, &self.draft(), serde_json::to_vec(&header)?).await?;
        Ok(self.folder.read(HEADER).await?.unwrap_or_default())
    }

    fn draft(&self) -> String {
        format!("draft-{}.json", self.device)
    }
}

fn path(number: u64) -> String {
    format!("log/{number:08}.json")
}
