//! Outside services: a module each, over one HTTP layer. The caller brings the [`Transport`].

pub mod arxiv;
pub mod crossref;
pub mod doi;
pub mod http;
pub mod open_library;
pub mod pubmed;
pub mod webdav;
pub mod work;

mod xml;

pub use http::{Client, Failure, Request, Response, Result, Service, Transport};
