//! Holds one job's funds and sends its messages. This contract is unaudited.

pub mod contract;
pub mod msg;
mod withdraw;
