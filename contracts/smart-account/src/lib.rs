//! An account that acts on its owner's transactions, and on actions that its owner has signed for
//! anyone to submit. It speaks cw81, cw82 and cw84. This contract is unaudited.

mod action;
pub mod contract;
pub mod error;
mod execute;
pub mod msg;
mod query;
pub mod state;
mod text;
