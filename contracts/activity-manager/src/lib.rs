//! HIP-16's activity manager. It also keeps the DIDs, as stock wasmd has no module for them.

mod activities;
mod consent;
pub mod contract;
mod dids;
mod error;
pub mod msg;
mod owner;
