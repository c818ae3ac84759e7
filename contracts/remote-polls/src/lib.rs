//! A module that votes in another chain's polls and reads their tallies, and does the same here for
//! its counterparts. This contract is unaudited.

mod ask;
pub mod contract;
pub mod error;
pub mod msg;
mod serve;
pub mod state;

/// What it is registered as on every chain.
const NAMESPACE: &str = "orrery";
const MODULE_NAME: &str = "remote-polls";
