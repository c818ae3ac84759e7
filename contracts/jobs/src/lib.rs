//! Sends a job's messages once its condition holds, and rewards whoever executes it.
//! This contract is unaudited.

mod account;
pub mod contract;
pub mod error;
mod execute;
mod fees;
pub mod msg;
mod program;
mod query;
mod state;
