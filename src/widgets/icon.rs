//! The one icon set: strokes on a 24-unit grid.

use leptos::prelude::*;

macro_rules! glyphs {
    ($($name:ident $path:literal)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Glyph { $($name),* }

        impl Glyph {
            fn path(self) -> &'static str {
                match self { $(Self::$name => $path),* }
            }
        }
    };
}

glyphs! {
    Archive "M3 5h18v4H3zM5 9v10h14V9M10 13h4"
    At "M15.5 12a3.5 3.5 0 11-7 0 3.5 3.5 0 017 0zv1.5a2.5 2.5 0 005 0V12a8.5 8.5 0 10-3.5 6.9"
    Back "M14 6l-6 6 6 6"
    Bold "M7 5h6a3.5 3.5 0 010 7H7zM7 12h7a3.5 3.5 0 010 7H7z"
    Bookmark "M6 4h12v17l-6-4.5L6 21z"
    Bullets "M9 6h11M9 12h11M9 18h11M4.5 6h.01M4.5 12h.01M4.5 18h.01"
    Check "M5 12.5l4.5 4.5L19 7"
    Clock "M12 4a8 8 0 100 16 8 8 0 000-16zM12 8v4l3 2"
    Close "M6 6l12 12M18 6L6 18"
    Code "M8 7l-5 5 5 5M16 7l5 5-5 5"
    Copy "M9 9h11v11H9zM5 15H4V4h11v1"
    Dashboard "M3 4h18v16H3zM9 4v16M9 10h12"
    Down "M6 9l6 6 6-6"
    Download "M12 4v11M7 11l5 5 5-5M4 20h16"
    Edit "M4 20l1-4L16 5l3 3L8 19zM14 7l3 3"
    External "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6"
    Eye "M2.5 12c5-8.5 14-8.5 19 0-5 8.5-14 8.5-19 0zM12 9.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5z"
    Filter "M4 6h16M7 12h10M10 18h4"
    Folder "M3 6h6l2 2h10v11H3z"
    Forward "M10 6l6 6-6 6"
    Grip "M9 5.5v1M15 5.5v1M9 11.5v1M15 11.5v1M9 17.5v1M15 17.5v1"
    Heading "M6 5v14M18 5v14M6 12h12"
    Institution "M4 9l8-5 8 5zM6 12v5M12 12v5M18 12v5M4 20h16"
    Italic "M10 5h8M6 19h8M14 5l-4 14"
    Library "M4 4h4v16H4zM8 7h4v13H8zM14.5 7l3.5-1 3 13-3.5 1z"
    Link "M10 14l4-4M8 11l-2.5 2.5a3.5 3.5 0 005 5L13 16M16 13l2.5-2.5a3.5 3.5 0 00-5-5L11 8"
    Lock "M5 11h14v9H5zM8 11V8a4 4 0 018 0v3"
    Merge "M6 4v4c0 4 6 4 6 8v4M18 4v4c0 4-6 4-6 8"
    Minus "M5 12h14"
    More "M5 11.5v1M12 11.5v1M19 11.5v1"
    Note "M5 4h14v11l-5 5H5zM14 20v-5h5M9 9h6M9 12.5h3"
    Numbers "M10 6h10M10 12h10M10 18h10M4 5l1.5-1v6M3.5 15c0-2 3-2 3 0 0 1.5-3 2.5-3 4.5h3"
    Page "M6 3h8l4 4v14H6zM14 3v4h4M9 12h6M9 16h6"
    Pin "M9 4h6l-1 6 3 4H7l3-4zM12 14v6"
    Plus "M12 5v14M5 12h14"
    Quote "M10 12H5V7h5v6c0 2.5-1.5 4-4 4.5M19 12h-5V7h5v6c0 2.5-1.5 4-4 4.5"
    Redo "M16 5l4 4-4 4M20 9H10a5 5 0 000 10h3"
    Search "M10.5 4a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM15.5 15.5L20 20"
    Settings "M4 7h9M17 7h3M4 17h3M11 17h9M15 5a2 2 0 100 4 2 2 0 000-4zM9 15a2 2 0 100 4 2 2 0 000-4z"
    Star "M12 4l2.5 5.2 5.5.8-4 4 1 5.6-5-2.7-5 2.7 1-5.6-4-4 5.5-.8z"
    Tabs "M3 5h18v14H3zM3 10h18M10 5v5M15.5 5v5"
    Tag "M4 4h7l9 9-7 7-9-9zM8 8h.01"
    Task "M5 5h14v14H5zM8.5 12l2.5 2.5 4.5-5"
    Trash "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5"
    Undo "M8 5L4 9l4 4M4 9h10a5 5 0 010 10h-3"
    Up "M6 15l6-6 6 6"
    Upload "M12 16V5M7 9l5-5 5 5M4 20h16"
    Warning "M12 4l9 16H3zM12 10v4M12 17h.01"
}

#[component]
pub fn Icon(glyph: Glyph) -> impl IntoView {
    view! {
        <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d=glyph.path() />
        </svg>
    }
}
