//! Books by ISBN.

use serde_json::Value;
use sidenote_model::{Date, Item, Name};

use crate::{Client, Failure, Request, Result, Service, Transport};

const SERVICE: Service = Service { name: "Open Library", interval: 1000 };

pub async fn look_up(client: &Client<impl Transport>, isbn: &str) -> Result<Item> {
    let key = format!("ISBN:{isbn}");
    let request = Request::get("https://openlibrary.org/api/books.json")
        .query("bibkeys", &key)
        .query("jscmd", "data");
    let books: Value = client.send(SERVICE, &request).await?.json(SERVICE)?;
    let book = &books[&key];
    let text = |pointer| book.pointer(pointer).and_then(Value::as_str);
    let title = text("/title").ok_or(Failure::NotFound(SERVICE.name))?;
    let mut item = Item::new("book");
    item.set_text(
        "title",
        &text("/subtitle").map_or(title.into(), |subtitle| format!("{title}: {subtitle}")),
    );
    item.set_text("publisher", text("/publishers/0/name").unwrap_or_default());
    item.set_text("publisher-place", text("/publish_places/0/name").unwrap_or_default());
    item.set_text("ISBN", isbn);
    item.set("number-of-pages", book.get("number_of_pages").cloned());
    item.set_date("issued", text("/publish_date").and_then(Date::parse));
    let authors = book["authors"]
        .as_array()
        .into_iter()
        .flatten()
        .filter_map(|author| Name::parse(author["name"].as_str()?));
    item.set_names("author", &authors.collect::<Vec<_>>());
    Ok(item)
}
