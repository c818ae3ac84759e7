//! Small modules behind one address, called as burnt-glue's are. This contract is unaudited.

pub mod contract;
mod dispatch;
pub mod error;
pub mod modules;
pub mod msg;
