//! A module that keeps whatever it is told, and fails on any message with "fail" in it.

use cosmwasm_std::{
    from_json, to_json_vec, Binary, Deps, DepsMut, Empty, Env, MessageInfo, Response, StdError,
    StdResult,
};
use cw_multi_test::{Contract, ContractWrapper};
use serde_json::Value;

fn instantiate(deps: DepsMut, _: Env, _: MessageInfo, _: Empty) -> StdResult<Response> {
    deps.storage.set(b"calls", b"[]");
    Ok(Response::new())
}

fn execute(deps: DepsMut, _: Env, _: MessageInfo, msg: Value) -> StdResult<Response> {
    if msg.to_string().contains("\"fail\"") {
        return Err(StdError::generic_err("told to fail"));
    }
    let mut calls: Vec<Value> = from_json(deps.storage.get(b"calls").unwrap())?;
    calls.push(msg);
    deps.storage.set(b"calls", &to_json_vec(&calls)?);
    Ok(Response::new().set_data(b"pong"))
}

fn query(deps: Deps, _: Env, _: Empty) -> StdResult<Binary> {
    Ok(deps.storage.get(b"calls").unwrap().into())
}

pub fn code() -> Box<dyn Contract<Empty>> {
    Box::new(ContractWrapper::new(execute, instantiate, query))
}
