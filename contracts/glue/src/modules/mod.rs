pub mod about;
pub mod counter;
pub mod jar;
pub mod notes;

use crate::dispatch::{handlers, Handlers};

pub(crate) fn named(name: &str) -> Option<Handlers> {
    match name {
        "about" => Some(handlers::<about::About>()),
        "counter" => Some(handlers::<counter::Counter>()),
        "jar" => Some(handlers::<jar::Jar>()),
        "notes" => Some(handlers::<notes::Notes>()),
        _ => None,
    }
}
