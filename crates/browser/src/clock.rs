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

pub async fn sleep(millis: u32) {
    let timer = Promise::new(&mut |resolve, _| set_timeout(&resolve, millis));
    let _never_rejects = settled(timer.into()).await;
}
