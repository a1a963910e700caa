//! Settings are records of one kind, one for each feature, each under a fixed id.

use serde::{Deserialize, Serialize};
use sidenote_model::Entity;

pub const KIND: &str = "settings";

pub trait Settings: Entity + Send + Sync {
    const ID: &'static str;
}

/// Makes a type the settings record with this id.
#[macro_export]
macro_rules! settings {
    ($type:ty, $id:literal) => {
        impl sidenote_model::Entity for $type {
            const KIND: &'static str = $crate::settings::KIND;
        }

        impl $crate::settings::Settings for $type {
            const ID: &'static str = $id;
        }
    };
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct General {
    /// The id of the default citation style.
    pub style: String,
    pub theme: Theme,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

impl Default for General {
    fn default() -> Self {
        Self { style: "apa".into(), theme: Theme::System }
    }
}

settings!(General, "general");
