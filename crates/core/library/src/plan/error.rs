pub type Result<T> = std::result::Result<T, Error>;

/// Why nothing was changed.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{0}")]
    Store(String),
    #[error("A stored record is damaged ({0}). It is kept as it is, and goes into backups.")]
    Damaged(String),
    #[error("This {0} is no longer in the library.")]
    Missing(&'static str),
    #[error("{0}")]
    InvalidKey(String),
    #[error("“{0}” has this key already.")]
    KeyTaken(String),
    #[error("“{0}” has this key, and is in the trash. Empty the trash or choose another key.")]
    KeyInTrash(String),
    #[error("Notes still use this key for “{0}”, which was deleted. Choose another key.")]
    KeyRetired(String),
    #[error("This cannot be undone, because the trash has been emptied since.")]
    Erased,
    #[error("This file holds only a part of a library, so it cannot replace yours.")]
    PartialBackup,
}
