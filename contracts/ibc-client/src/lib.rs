//! Carries messages and queries between registered modules on two chains. Each instance is the
//! client of its own chain's modules and the host of the other's. This contract is unaudited.

pub mod contract;
pub mod error;
pub mod handshake;
pub mod host;
mod hosts;
pub mod limits;
pub mod msg;
mod registry;
mod send;
pub mod settle;
pub mod state;
