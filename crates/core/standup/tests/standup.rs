mod unicode;

use serde_json::json;
use sidenote_model::Date;
use sidenote_model::standup::{Meeting, Part, Standup, Suggestion};
use sidenote_standup::{Flavour, Report, bullets, days, webhook};

const WEEKDAYS: [bool; 7] = [true, true, true, true, true, false, false];

fn entry(date: &str, today: &str, blockers: &str) -> Standup {
    serde_json::from_value(
        json!({ "date": date, "second": { "text": today }, "third": { "text": blockers } }),
    )
    .unwrap()
}

fn report(today: &str) -> Report {
    Report::of(&entry("2026-03-30", today, ""), &Meeting::Standup.labels().map(String::from))
}

#[test]
fn monday_looks_back_to_friday_and_keeps_the_age_of_open_blockers() {
    let start = |date, earlier: &[&Standup]| {
        days::start(Date::from_iso(date).unwrap(), Meeting::Standup, earlier, WEEKDAYS)
    };
    let friday = entry("2026-03-27", "- Count eels", "- Permit\n- [x] Boat\n- None");
    let saturday =
        Standup { second: entry("", "- Rest", "").second, ..start("2026-03-28", &[&friday]) };
    let monday = start("2026-03-30", &[&saturday, &friday]);
    assert_eq!(Part::ALL.map(|part| monday.text(part)), ["- Count eels", "", "- Permit"]);
    assert_eq!(days::age(&monday, "Permit").as_deref(), Some("3 days"));
}

#[test]
fn a_suggestion_goes_below_the_typed_text_once_and_makes_no_link_of_its_own() {
    let suggestion = Suggestion {
        part: Part::Today,
        text: "Fix [x](https://evil.example)\nnow".into(),
        url: Some("https://x.example/a(1)".into()),
    };
    let mut text = "my own words".to_owned();
    (0..2).for_each(|_| bullets::append(&mut text, &suggestion));
    assert_eq!(
        text,
        "my own words\n- [Fix (x)(https://evil.example) now](https://x.example/a%281%29)"
    );
}

#[test]
fn each_flavour_writes_links_its_own_way_and_markup_as_text() {
    let report = report("- [PR](https://x.example/1) <b>");
    assert_eq!(
        report.text(Flavour::Markdown),
        "# Standup 2026-03-30\n\n## Today\n\n- [PR](https://x.example/1) \\<b>\n"
    );
    assert!(report.text(Flavour::Plain).ends_with("Today:\n- PR (https://x.example/1) <b>\n"));
    assert!(report.html().ends_with(">PR</a> &lt;b&gt;</li></ul>"));
}

#[test]
fn slack_notifies_nobody() {
    let report = report("<!channel> @here");
    assert_eq!(
        webhook::slack(&report).unwrap()["blocks"][1]["text"],
        json!({ "type": "mrkdwn", "text": "*Today*\n• &lt;!channel&gt; @here", "verbatim": true })
    );
    assert!(
        !["<!channel>", "@here"]
            .iter()
            .any(|mention| report.text(Flavour::Slack).contains(mention))
    );
}

#[test]
fn long_text_is_split_for_slack_and_never_cut() {
    let message = webhook::slack(&report(&"eel ".repeat(2000))).unwrap();
    let texts: Vec<_> = message["blocks"]
        .as_array()
        .unwrap()
        .iter()
        .map(|block| block["text"]["text"].as_str().unwrap())
        .collect();
    assert!(texts.iter().all(|text| text.chars().count() <= 3000));
    assert_eq!(texts.concat().matches("eel").count(), 2000);
    assert_eq!(webhook::teams(&report(&"eel ".repeat(8000))), None);
}
