//! Unpaywall: legal free copies, by DOI.

use serde_json::Value;

use crate::found::{each, web_address};
use crate::http::encode_path;
use crate::{Client, Failure, Request, Result, Service, Transport};

const SERVICE: Service = Service { name: "Unpaywall", interval: 100 };

#[derive(Debug, Default, PartialEq)]
pub struct FreeCopy {
    pub pdf: Option<String>,
    /// An open work may have only this.
    pub page: Option<String>,
}

pub async fn free_copy(
    client: &Client<impl Transport>,
    email: &str,
    doi: &str,
) -> Result<FreeCopy> {
    let request = Request::get(format!("https://api.unpaywall.org/v2/{}", encode_path(doi)))
        .query("email", email);
    let response = client.exchange(SERVICE, &request).await?;
    match response.status {
        404 => return Ok(FreeCopy::default()),
        422 => {
            return Err(Failure::Other(
                "Unpaywall did not accept the email address. It needs a real one.".into(),
            ));
        }
        _ => {}
    }
    let answer: Value = response.checked(SERVICE, &request)?.json(SERVICE)?;
    let mut places = [&answer["best_oa_location"]].into_iter().chain(each(&answer["oa_locations"]));
    Ok(FreeCopy {
        pdf: places.find_map(|place| web_address(&place["url_for_pdf"])),
        page: web_address(&answer["best_oa_location"]["url"]),
    })
}
