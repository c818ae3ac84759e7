//! What a module and its chain's IBC client say to each other, in the shapes of Abstract 0.22.

mod callback;
mod module;
mod request;

pub use callback::{
    CallbackInfo, CallbackResult, ErrorResponse, ExecutionResponse, IbcResponseMsg, ModuleResponse,
};
pub use module::{ModuleIbcMsg, ModuleInfo, ModuleMsg, ModuleVersion, Refusal};
pub use request::{AnyQuery, ClientMsg, ClientQuery, IbcQuery, ModuleIbcAction, NextMessageId};
