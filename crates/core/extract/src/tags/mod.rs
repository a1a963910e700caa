//! What a page says about itself to machines.

pub mod linked_data;
pub mod scholarly;
pub mod social;
