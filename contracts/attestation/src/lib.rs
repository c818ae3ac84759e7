//! Clients of other chains' channels that attestators update by signing. This contract is unaudited.

mod admin;
mod attest;
pub mod contract;
pub mod digest;
pub mod error;
pub mod limits;
pub mod msg;
mod query;
mod state;
mod votes;
