//! A date that is found in text survives being written and read again.

#![no_main]

use sidenote_model::Date;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let in_order = [None, Some(true), Some(false)].map(|order| Date::parse_in_order(text, order));
    for date in in_order.into_iter().chain([Date::from_csl(&text.into())]).flatten() {
        assert_eq!(Date::from_iso(&date.to_string()), Some(date));
        assert_eq!(Date::from_csl(&date.to_csl()), Some(date));
        assert_eq!(date.plus_days(1).days_since_epoch(), date.days_since_epoch() + 1);
    }
});
