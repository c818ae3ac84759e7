use std::collections::BTreeMap;

use cosmwasm_schema::serde::de::DeserializeOwned;
use cosmwasm_std::{
    from_json, to_json_vec, Binary, Deps, DepsMut, MessageInfo, Response, StdResult,
};
use serde_cw_value::Value;

use crate::error::ContractError;

pub type Outcome<T = Response> = Result<T, ContractError>;

/// A message: each module's name, and JSON that only that module can read.
pub type Payloads = BTreeMap<String, Value>;

pub trait Module {
    type Setup: DeserializeOwned;
    type Msg: DeserializeOwned;
    type Query: DeserializeOwned;

    fn instantiate(deps: DepsMut, info: &MessageInfo, setup: Self::Setup) -> Outcome<()>;
    fn execute(deps: DepsMut, info: MessageInfo, msg: Self::Msg) -> Outcome;
    fn query(deps: Deps, query: Self::Query) -> Outcome<Binary>;
}

/// A module with its message types erased.
pub struct Handlers {
    pub instantiate: fn(DepsMut, &MessageInfo, &Value) -> Outcome<()>,
    pub execute: fn(DepsMut, MessageInfo, &Value) -> Outcome,
    pub query: fn(Deps, &Value) -> Outcome<Binary>,
}

/// By way of JSON, so that a mistake is worded as any contract's is.
fn parse<T: DeserializeOwned>(payload: &Value) -> StdResult<T> {
    from_json(to_json_vec(payload)?)
}

pub fn handlers<M: Module>() -> Handlers {
    Handlers {
        instantiate: |deps, info, payload| M::instantiate(deps, info, parse(payload)?),
        execute: |deps, info, payload| M::execute(deps, info, parse(payload)?),
        query: |deps, payload| M::query(deps, parse(payload)?),
    }
}

pub fn only_payload(mut payloads: Payloads) -> Outcome<(String, Value)> {
    let first = payloads.pop_first().filter(|_| payloads.is_empty());
    first.ok_or(ContractError::NotOneModule)
}

pub fn refuse_funds(info: &MessageInfo) -> Outcome<()> {
    match info.funds.as_slice() {
        [] => Ok(()),
        _ => Err(ContractError::FundsAttached),
    }
}
