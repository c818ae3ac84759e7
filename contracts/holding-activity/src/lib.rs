//! An activity that is met by holding something. Each instance has one criterion.

pub mod answers;
pub mod channel;
pub mod contract;
mod error;
pub mod msg;
mod perform;
mod state;
