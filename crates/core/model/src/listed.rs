//! Works that a page names without being them.

use serde::{Deserialize, Serialize};

use crate::Source;

/// One result of a search, or one row of a list of works.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub source: Source,
    pub cited_by: Option<u32>,
}

/// An entry of a page's reference list.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reference {
    pub text: String,
    pub doi: Option<String>,
}

/// A page of a service's results.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Found {
    pub works: Vec<Listed>,
    pub has_more: bool,
}
