//! The time, and the calendar day where the user is.

use js_sys::{Function, Promise};
use sidenote_model::{Date, Millis};
use wasm_bindgen::prelude::*;

use crate::js::settled;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &Function, millis: u32);
}

pub fn now() -> Millis {
    js_sys::Date::now() as Millis
}

pub fn today() -> Date {
    day_of(now())
}

/// The local calendar day of an instant.
pub fn day_of(instant: Millis) -> Date {
    let date = js_sys::Date::new(&(instant as f64).into());
    Date::new(
        date.get_full_year() as i32,
        Some(date.get_month() as u8 + 1),
        Some(date.get_date() as u8),
    )
}

/// The instant that is this many minutes into a local calendar day, by the wall clock.
pub fn instant_of(day: Date, minutes: i32) -> Millis {
    let (month, date) = (i32::from(day.month.unwrap_or(1)) - 1, day.day.unwrap_or(1).into());
    js_sys::Date::new_with_year_month_day_hr_min(day.year as u32, month, date, 0, minutes)
        .get_time() as Millis
}

pub async fn sleep(millis: u32) {
    let timer = Promise::new(&mut |resolve, _| set_timeout(&resolve, millis));
    let _never_rejects = settled(timer.into()).await;
}
