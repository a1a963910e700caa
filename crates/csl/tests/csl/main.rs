mod bundled_styles;
mod citations;
mod faults;
mod properties;
mod suite;
mod support;
mod templates;
