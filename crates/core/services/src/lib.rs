//! Outside services: a module each, over one HTTP layer. The caller brings the [`Transport`].

pub mod arxiv;
pub mod assistant;
pub mod clip;
pub mod crossref;
pub mod doi;
pub mod google_docs;
pub mod http;
pub mod notion;
pub mod open_library;
pub mod openalex;
pub mod pubmed;
pub mod semantic_scholar;
pub mod unpaywall;
pub mod webdav;
pub mod work;
pub mod zotero;

#[cfg(test)]
mod corpus;
mod fingerprint;
mod found;
mod xml;

pub use fingerprint::fingerprint;
pub use http::{Client, Failure, Request, Response, Result, Service, Transport};
