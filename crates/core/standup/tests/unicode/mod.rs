//! Bullets in every script, through every way of writing them out.

use sidenote_model::Date;
use sidenote_model::standup::{Meeting, Part, Suggestion};
use sidenote_standup::{Flavour, Report, bullets, days, webhook};
use sidenote_test_text::{Syntax, check, keeps_letters, letters, long_text, text, word};

use super::{entry, report};

const BULLETS: Syntax = &["\n", "- ", "• ", "*", "[", "](", "](https://", ")", "<!", "@here", "&"];

#[test]
fn bullets_and_their_runs_keep_every_letter() {
    check(text(BULLETS), |text| {
        let joined = bullets::join(bullets::each(&text));
        assert!(bullets::each(&joined).eq(bullets::each(&text)));
        let runs = bullets::runs(&text).into_iter().flat_map(|(run, url)| [run, url.unwrap_or("")]);
        assert_eq!(letters(&runs.collect::<String>()), letters(&text));
    });
}

#[test]
fn a_suggestion_is_added_once() {
    check((text(BULLETS), word(), text(BULLETS)), |(mut section, start, rest)| {
        let url = Some(format!("https://{rest}"));
        let suggestion = Suggestion { part: Part::Today, text: start + &rest, url };
        let before = bullets::each(&section).count();
        (0..2).for_each(|_| bullets::append(&mut section, &suggestion));
        assert!(bullets::is_in(&section, &suggestion));
        assert_eq!(bullets::each(&section).count(), before + 1);
    });
}

#[test]
fn a_blocker_is_carried_over_and_ages() {
    check((word(), text(&["-", ".", ":"])), |(start, rest)| {
        let blocker = format!("{start}{}x", rest.replace('\n', ""));
        let earlier = entry("2026-03-30", "", &blocker);
        let today = Date::from_iso("2026-03-31").unwrap();
        let next = days::start(today, Meeting::Standup, &[&earlier], [true; 7]);
        assert_eq!(days::age(&next, &blocker).as_deref(), Some("1 day"));
        let digest = Report::digest(rest, &[&earlier, &next], &[(); 3].map(|()| start.clone()));
        assert_eq!(digest.sections, [(start, vec![blocker])]);
    });
}

#[test]
fn every_form_of_a_report_keeps_the_last_word() {
    check((long_text(BULLETS, 3000), word()), |(text, last)| {
        let report = report(&format!("{text} {last}"));
        for flavour in [Flavour::Markdown, Flavour::Slack, Flavour::Plain] {
            assert!(keeps_letters(&text, &report.text(flavour)));
        }
        assert!(report.html().contains(&last));
        assert!(webhook::teams(&report).unwrap().to_string().contains(&last));
        let slack = webhook::slack(&report).unwrap();
        let blocks = slack["blocks"].as_array().unwrap().iter();
        let texts: Vec<_> = blocks.map(|block| block["text"]["text"].as_str().unwrap()).collect();
        assert!(texts.iter().all(|text| text.len() <= 3000) && texts.concat().ends_with(&last));
    });
}
