//! The library's text functions, on text of every script.

use serde_json::{Value, json};
use sidenote_library::revise::Edit;
use sidenote_library::works::{self, Agreement};
use sidenote_library::{
    address, citation_key, compare, duplicates, fields, fold, history, lookup, mentions, merge,
    recapture, reference_list,
};
use sidenote_model::identifier::percent_decoded;
use sidenote_model::note::Highlight;
use sidenote_model::{Listed, Note, Record, Source};
use sidenote_test_text::{Syntax, check, check_few, item, keeps_letters, letters, text, word};

const ADDRESSES: Syntax =
    &["https://", "www.", "/", "?", "&", "=", "#", "#/", ":~:", "@", ":", "utm_source=", "."];
const MENTIONS: Syntax =
    &["[[", "]]", "[", "]", "|", "@", "[@", "`", "```", "\n", "\\", "-", ".", "#", "a"];
const PROSE: Syntax =
    &["\n", "\n\n", " ", ". ", ": ", "-", "[1]", "2. ", "2021", "12", "<i>", "The "];

#[test]
fn tracking_does_not_change_which_page_an_address_is() {
    check(text(ADDRESSES), |text| {
        assert_eq!(address::is_web(&text), text.starts_with("https://"));
        let url = format!("https://{}", text.replace(char::is_whitespace, ""));
        let clean = address::without_tracking(&url);
        assert_eq!(address::without_tracking(&clean), clean);
        assert_eq!(address::page_key(&clean), address::page_key(&url));
        assert_eq!(address::site(&clean), address::site(&url));
        assert_eq!(lookup::source_at(&clean), lookup::source_at(&url));
        assert_eq!(lookup::notes_on_page(&text).is_some(), address::page_key(&text).is_some());
    });
}

#[test]
fn a_passage_link_is_ascii_and_holds_the_first_word() {
    check((text(PROSE), word(), text(PROSE), text(PROSE)), |(prefix, first, rest, suffix)| {
        let exact = format!("{first}{rest}");
        let passage = Highlight { prefix, exact, suffix, recurs: true, ..Highlight::default() };
        let link = address::passage_link("https://fen.example/", &passage);
        assert!(link.is_ascii() && percent_decoded(&link).contains(&first), "{link}");
    });
}

#[test]
fn folding_twice_changes_nothing_more() {
    check(text(PROSE), |text| {
        let (folded, words) = (fold::fold(&text), works::words(&text));
        assert_eq!(fold::fold(&folded), folded);
        assert_eq!(works::words(&words), words);
    });
}

#[test]
fn a_suggested_key_is_valid_and_a_valid_key_can_be_cited() {
    check((item(PROSE), text(&["-", ":", "_", "a"])), |(item, typed)| {
        for key in citation_key::candidates(&citation_key::suggest(&item)).take(2) {
            assert!(key.is_ascii() && citation_key::validate(&key).is_ok(), "{key}");
        }
        assert_eq!(citation_key::candidate(&typed, 27), format!("{typed}aa"));
        if let Some(key) = mentions::key_at(&typed) {
            assert!(typed.starts_with(key));
            assert_eq!(citation_key::validate(key), Ok(()));
        }
    });
}

#[test]
fn mentions_in_any_script_are_found_and_renamed() {
    check((word(), word(), text(MENTIONS)), |(old, new, rest)| {
        let markdown = format!("[[{old}]] [@{old}]\n\n{rest}");
        let all = mentions::all(&markdown);
        assert!(all.contains(&mentions::of_title(&old)) && all.contains(&mentions::of_key(&old)));
        let renamed = mentions::rename_title(&markdown, &old, &new);
        let renamed = mentions::rename_key(&renamed, &old, &new);
        assert!(renamed.starts_with(&format!("[[{new}]] [@{new}]")), "{renamed}");
        assert!(mentions::without_links(&markdown).starts_with(&format!("{old} [@")));
    });
}

#[test]
fn renaming_what_is_not_mentioned_changes_nothing() {
    check(text(MENTIONS), |markdown| {
        assert_eq!(mentions::rename_key(&markdown, "absent", "new"), markdown);
        assert_eq!(mentions::rename_title(&markdown, "Absent", "New"), markdown);
        assert!(keeps_letters(&mentions::without_links(&markdown), &markdown));
        assert!(mentions::may_start_key(&(markdown + " ")));
    });
}

#[test]
fn a_merge_takes_the_one_change_and_loses_neither_of_two() {
    check((text(PROSE), text(PROSE), word(), word()), |(base, changed, ours, theirs)| {
        assert_eq!(merge::merge_text(&base, &changed, &base), changed);
        assert_eq!(merge::merge_text(&base, &base, &changed), changed);
        let sides = [format!("{ours}1 {base}"), format!("{changed} {theirs}2")];
        let note = |body: &str| json!({ "body": body });
        let merged = merge::merge_fields(
            <sidenote_model::Note as sidenote_model::Entity>::MERGE_RULES,
            &note(&base),
            &note(&sides[0]),
            &note(&sides[1]),
        )
        .value;
        let body = merged["body"].as_str().unwrap();
        assert!(
            body.contains(&format!("{ours}1")) && body.contains(&format!("{theirs}2")),
            "{body}"
        );
    });
}

#[test]
fn a_note_is_stored_as_written_and_its_deleted_text_is_kept() {
    check((text(PROSE), word()), |(text, word)| {
        let note = Note { body: word.repeat(9) + &text, url: Some(text), ..Note::default() };
        let (record, _) = Edit::create(&word, &note).apply(None, None, 0).unwrap();
        assert_eq!(record.typed::<Note>().unwrap().data, note);
        assert_eq!(fields::title_of(&record), note.display_title());
        assert!(lookup::keys(&record).iter().all(|key| key.starts_with("link:")));
        let emptied: Record<Value> = record.with_data(json!({ "body": "" }));
        assert!(history::is_worth_keeping(&record, &emptied));
    });
}

#[test]
fn a_reference_list_is_split_without_changing_a_letter() {
    check(text(PROSE), |text| {
        assert!(text.ends_with(reference_list::without_number(&text)));
        assert!(keeps_letters(&reference_list::split(&text).concat(), &text));
        assert!(!works::is_bare(&format!("{text} a b c")));
    });
}

#[test]
fn a_work_agrees_with_itself() {
    check_few((item(PROSE), word()), |(mut item, title)| {
        item.set_text("title", &title);
        item.set_names("author", &[sidenote_model::Name::person(&title, &title)]);
        assert!(works::is_same(&item, &item));
        assert!(Agreement::between(&works::as_reference(&item), &item).is_whole());
        assert_eq!(compare::differences(&item, &item), []);

        let mut finder = duplicates::Finder::default();
        (0..2).for_each(|_| finder.add(&item));
        assert_eq!(finder.sets(), [[0, 1]]);
        let listed = Listed { source: Source { item, ..Source::default() }, cited_by: None };
        let mut list = vec![listed.clone()];
        works::merge(&mut list, vec![listed.clone()]);
        assert_eq!(list, [listed]);
    });
}

#[test]
fn taking_in_another_account_of_a_work_keeps_every_field() {
    check_few((item(PROSE), item(ADDRESSES), text(PROSE)), |(ours, theirs, key)| {
        let source = Source { item: ours.clone(), key: key.clone(), ..Source::default() };
        let other = Source { item: theirs.clone(), ..Source::default() };
        let [mut absorbed, mut refreshed, mut published] = [(); 3].map(|()| source.clone());
        duplicates::absorb(&mut absorbed, &other);
        recapture::refresh(&mut refreshed, &other);
        works::publish(&mut published, theirs.clone());
        for merged in [absorbed, refreshed, published] {
            assert!(theirs.0.keys().all(|field| merged.item.0.contains_key(field)));
            let keys = lookup::source_keys(&merged);
            assert!(key.is_empty() || keys.contains(&lookup::source_with_key(&key)));
        }

        let mut corrected = source;
        compare::differences(&ours, &theirs).iter().for_each(|change| change.apply(&mut corrected));
        assert_eq!(compare::differences(&corrected.item, &theirs), []);
    });
}

#[test]
fn a_form_shows_a_field_of_any_name() {
    check_few((item(PROSE), word()), |(mut item, name)| {
        item.set_text(&name, "value");
        assert!(fields::of(&item).iter().any(|field| field.name == name));
        assert!(fields::type_label(&name).eq_ignore_ascii_case(&name));
        let first = item.creators().first().map(|name| name.short()).unwrap_or_default();
        assert!(letters(&fields::byline(&item)).starts_with(&letters(&first)));
    });
}
