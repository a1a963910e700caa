//! A WebDAV folder, used for files that are written once and never changed.

use crate::{Client, Failure, Request, Response, Result, Service, Transport};

const WEBDAV: Service = Service { name: "The WebDAV server", interval: 0 };

pub struct Folder<'a, T> {
    pub client: &'a Client<T>,
    /// Ends with a slash.
    pub url: String,
    pub user: &'a str,
    pub password: &'a str,
}

impl<T: Transport> Folder<'_, T> {
    /// `None` for a file that is not there.
    pub async fn read(&self, path: &str) -> Result<Option<Vec<u8>>> {
        let response = self.send(self.request("GET", path), &[404]).await?;
        Ok((response.status != 404).then_some(response.body))
    }

    pub async fn has(&self, path: &str) -> Result<bool> {
        Ok(self.send(self.request("HEAD", path), &[404]).await?.status != 404)
    }

    pub async fn make_folder(&self, path: &str) -> Result<()> {
        // 405 says that it is there already.
        match self.send(self.request("MKCOL", path), &[404, 405, 409]).await?.status {
            404 | 409 => Err(Failure::Other("The WebDAV server has no folder at this address. Check it, or create the folder first.".into())),
            _ => Ok(()),
        }
    }

    /// False when the file exists. It is uploaded as `draft` and then moved, so no reader sees half
    /// of it, and no precondition header is needed, which some servers ignore.
    pub async fn create(&self, path: &str, draft: &str, json: Vec<u8>) -> Result<bool> {
        self.send(self.request("PUT", draft).bytes("application/json", json), &[]).await?;
        let moving = self
            .request("MOVE", draft)
            .header("Destination", format!("{}{path}", self.url))
            .header("Overwrite", "F");
        // 423: another device is moving its file there at this moment.
        Ok(self.send(moving, &[412, 423]).await?.status < 300)
    }

    pub async fn remove(&self, path: &str) -> Result<()> {
        self.send(self.request("DELETE", path), &[404]).await.map(drop)
    }

    fn request(&self, method: &'static str, path: &str) -> Request {
        let mut request = Request::new(method, format!("{}{path}", self.url))
            .basic_auth(self.user, self.password);
        request.timeout = 120_000;
        request
    }

    async fn send(&self, request: Request, expected: &[u16]) -> Result<Response> {
        let response = self.client.exchange(WEBDAV, &request).await?;
        match response.status {
            status if expected.contains(&status) => Ok(response),
            401 => Err(Failure::Other(
                "The WebDAV server did not accept the user name and password.".into(),
            )),
            507 => Err(Failure::Other("The WebDAV server is out of space.".into())),
            _ => response.checked(WEBDAV, &request),
        }
    }
}
