//! The settings' rules, on addresses and labels in every script.

use sidenote_library::address::site;
use sidenote_messages::capture::Capture;
use sidenote_messages::connections::Connection;
use sidenote_messages::reader::{CiteForm, OnPage};
use sidenote_messages::standup::StandupSettings;
use sidenote_messages::zoom::{Zoom, ZoomChange};
use sidenote_model::standup::Meeting;
use sidenote_test_text::{Syntax, check, text, word};

const PATHS: Syntax = &["/", "?", "#", "&", "=", ".", "@", "://"];

#[test]
fn a_rule_for_a_site_covers_its_pages() {
    check((word(), text(PATHS)), |(host, path)| {
        let url = format!("https://{host}.example/{path}");
        // A name that mixes writing directions is no host.
        let Some(site) = site(&url) else { return };
        let sites = vec![site];
        let mut capture = Capture { is_automatic: true, ..Capture::default() };
        capture.domains.clone_from(&sites);
        assert!(capture.captures(&url) && !capture.captures(&path));
        assert!(!OnPage { sites_without_toolbar: sites, ..OnPage::default() }.has_toolbar_at(&url));

        let mut zoom = Zoom::default();
        zoom.change(&url, 150, ZoomChange::ForPage(true));
        assert!(zoom.has_page(&url) && zoom.level_at(&url) == Some(150));
    });
}

#[test]
fn an_editor_is_known_by_the_start_of_its_address() {
    check(text(PATHS), |path| {
        let url = format!("https://www.overleaf.com/project/{path}");
        assert_eq!(CiteForm::for_editor(&url), Some(CiteForm::LatexCite));
        assert_eq!(CiteForm::for_editor(&path), None);
    });
}

#[test]
fn typed_values_are_trimmed_and_a_label_is_never_blank() {
    check(text(&[" ", "\n"]), |typed| {
        let fields = [(typed.clone(), typed.clone())].into();
        assert_eq!(Connection { fields, ..Connection::default() }.field(&typed), typed.trim());
        let labels = [(Meeting::Lab, [(); 3].map(|()| typed.clone()))].into();
        let shown = StandupSettings { labels, ..StandupSettings::default() }.labels(Meeting::Lab);
        assert!(shown.iter().all(|label| !label.is_empty() && label.contains(typed.trim())));
    });
}
