//! What an activity needs besides its own rule: HIP-16's messages and traits, the DIDs that the
//! manager keeps, and a record of each DID's latest check.

pub mod checks;
mod entry;
mod error;
mod lifecycle;
pub mod manager;
mod msg;
pub mod packet;
mod traits;

pub use entry::{execute, instantiate, query, settings};
pub use error::ActivityError;
pub use lifecycle::{migrate, refuse_funds, start, MigrateMsg};
pub use msg::*;
pub use traits::{ActivityExecute, ActivityQuery};
