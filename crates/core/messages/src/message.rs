use serde::Serialize;
use serde::de::DeserializeOwned;

/// A request that names the type of its reply.
pub trait Message: Serialize + DeserializeOwned {
    type Reply: Serialize + DeserializeOwned;
    const NAME: &'static str;
    const ROUTE: Route;
}

/// Which wasm module answers, and where it runs.
#[derive(Clone, Copy)]
pub enum Route {
    /// In the service worker, as anything that writes must.
    Worker(&'static str),
    /// In the caller's own page or worker, which saves the round trip.
    Local(&'static str),
}

/// Declares a group's messages, and the enum in which its module receives them.
#[macro_export]
macro_rules! messages {
    (
        $group:ident via $route:expr;
        $($(#[$doc:meta])* $name:ident { $($(#[$field_doc:meta])* $field:ident: $type:ty),* $(,)? } -> $reply:ty;)*
    ) => {
        #[derive(serde::Deserialize)]
        #[allow(clippy::large_enum_variant, reason = "a message is unpacked as soon as it is read")]
        pub enum $group { $($name($name)),* }

        $(
            $(#[$doc])*
            #[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
            pub struct $name { $($(#[$field_doc])* pub $field: $type),* }

            impl $crate::Message for $name {
                type Reply = $reply;
                const NAME: &'static str = stringify!($name);
                const ROUTE: $crate::Route = $route;
            }
        )*
    };
}
