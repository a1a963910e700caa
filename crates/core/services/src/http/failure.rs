use sidenote_model::Millis;

use super::Service;

pub type Result<T> = std::result::Result<T, Failure>;

/// No message holds an address or a header, as those can hold a token.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Failure {
    #[error("{0} could not be reached. Check that you are online, and try again.")]
    Offline(&'static str),
    #[error("{0} took too long to answer. Try again in a moment.")]
    TimedOut(&'static str),
    #[error(
        "{0} did not accept the token. Check that it is complete, has not expired, and has the rights it needs."
    )]
    BadToken(&'static str),
    #[error("{service} is limiting requests. Try again in {}.", in_words(*.wait))]
    Throttled { service: &'static str, wait: Millis },
    #[error("{0} has no such record.")]
    NotFound(&'static str),
    #[error("{service} answered with error {status}. Try again later.")]
    Status { service: &'static str, status: u16 },
    #[error("{0} sent an answer that Sidenote cannot read.")]
    Unreadable(&'static str),
    /// For a service's own errors, already in words.
    #[error("{0}")]
    Other(String),
}

impl Failure {
    /// Whether trying again later may work, with nothing done in between.
    pub fn is_temporary(&self) -> bool {
        matches!(
            self,
            Self::Offline(_)
                | Self::TimedOut(_)
                | Self::Throttled { .. }
                | Self::Status { status: 408 | 500.., .. }
        )
    }

    #[deprecated(note = "renamed to `is_temporary`")]
    pub fn is_passing(&self) -> bool {
        self.is_temporary()
    }

    /// What happened, without the advice to try again, for a caller that does so itself.
    pub fn cause(&self) -> String {
        match self {
            Self::Offline(service) => format!("{service} could not be reached."),
            Self::TimedOut(service) => format!("{service} took too long to answer."),
            Self::Throttled { service, .. } => format!("{service} is limiting requests."),
            Self::Status { service, status } => format!("{service} answered with error {status}."),
            other => other.to_string(),
        }
    }
}

/// Why a transport got no response.
#[derive(Clone, Copy, Debug)]
pub enum NoAnswer {
    Offline,
    TimedOut,
}

impl NoAnswer {
    pub(super) fn at(self, service: Service) -> Failure {
        match self {
            Self::Offline => Failure::Offline(service.name),
            Self::TimedOut => Failure::TimedOut(service.name),
        }
    }
}

fn in_words(wait: Millis) -> String {
    match wait / 1000 {
        ..=90 => "a minute".into(),
        seconds @ ..=7200 => format!("{} minutes", (seconds + 59) / 60),
        seconds => format!("{} hours", (seconds + 3599) / 3600),
    }
}
