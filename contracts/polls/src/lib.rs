//! Open polls with one movable ballot per address. This contract is unaudited.

pub mod contract;
pub mod error;
mod execute;
mod limits;
pub mod msg;
mod query;
pub mod state;
