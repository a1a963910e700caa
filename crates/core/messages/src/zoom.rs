//! Remembered zoom levels, in percent.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use sidenote_library::address::{page_key, site};

use crate::settings;

pub const PRESETS: [u16; 15] = [25, 33, 50, 67, 75, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Zoom {
    pub sites: BTreeMap<String, u16>,
    /// By page key. A page's level goes before its site's.
    pub pages: BTreeMap<String, u16>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ZoomChange {
    In,
    Out,
    To(u16),
    /// Forgets the rule that is in force.
    Reset,
    /// Keeps the level, for this page alone or for its whole site.
    ForPage(bool),
}

impl Zoom {
    pub fn level_at(&self, url: &str) -> Option<u16> {
        let level = self.pages.get(&page_key(url)?).or_else(|| self.sites.get(&site(url)?));
        level.copied().map(within_limits)
    }

    pub fn has_page(&self, url: &str) -> bool {
        page_key(url).is_some_and(|page| self.pages.contains_key(&page))
    }

    /// `shown` is the level that the tab has now.
    pub fn change(&mut self, url: &str, shown: u16, change: ZoomChange) {
        let Some(page) = page_key(url) else { return };
        let had_page = self.pages.remove(&page).is_some();
        let (level, for_page) = match change {
            ZoomChange::In => (PRESETS.into_iter().find(|level| *level > shown), had_page),
            ZoomChange::Out => (PRESETS.into_iter().rfind(|level| *level < shown), had_page),
            ZoomChange::To(level) => (Some(level), had_page),
            ZoomChange::ForPage(for_page) => (None, for_page),
            ZoomChange::Reset => {
                site(url).filter(|_| !had_page).and_then(|site| self.sites.remove(&site));
                return;
            }
        };
        let level = within_limits(level.unwrap_or(shown));
        // A file has no site.
        match site(url).filter(|_| !for_page) {
            Some(site) => self.sites.insert(site, level),
            None => self.pages.insert(page, level),
        };
    }
}

fn within_limits(level: u16) -> u16 {
    level.clamp(PRESETS[0], PRESETS[PRESETS.len() - 1])
}

settings!(Zoom, "zoom");

#[cfg(test)]
mod tests {
    use super::*;

    const PAGE: &str = "https://www.fen.example/a";
    const OTHER: &str = "https://fen.example/b";

    #[test]
    fn a_page_has_its_own_level_until_that_is_reset() {
        let mut zoom = Zoom::default();
        zoom.change(PAGE, 100, ZoomChange::In);
        zoom.change(PAGE, 110, ZoomChange::ForPage(true));
        zoom.change(PAGE, 110, ZoomChange::In);
        assert_eq!((zoom.level_at(PAGE), zoom.level_at(OTHER)), (Some(125), Some(110)));
        zoom.change(PAGE, 125, ZoomChange::Reset);
        assert_eq!(zoom.level_at(PAGE), Some(110));
        zoom.change(PAGE, 110, ZoomChange::Reset);
        assert_eq!(zoom, Zoom::default());
    }

    #[test]
    fn steps_stop_at_the_limits() {
        let mut zoom = Zoom::default();
        zoom.change(PAGE, 500, ZoomChange::In);
        assert_eq!(zoom.level_at(PAGE), Some(300));
        zoom.change(PAGE, 25, ZoomChange::Out);
        assert_eq!(zoom.level_at(PAGE), Some(25));
    }
}
