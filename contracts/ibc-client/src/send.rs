//! The client's side: a registered module's request becomes a record and a packet.

use cosmwasm_std::{
    ensure, to_json_binary, to_json_vec, Addr, Env, Event, IbcMsg, Response, Storage,
};
use module_interface::CallbackInfo;
use serde_json::Value;

use crate::error::{ContractError, Result};
use crate::limits::{
    DEFAULT_TIMEOUT_SECONDS, MAX_CALLBACK_ID_BYTES, MAX_CONTEXT_BYTES, MAX_QUERY_DEPTH,
    MAX_REQUEST_BYTES, MAX_TIMEOUT_SECONDS, MIN_TIMEOUT_SECONDS,
};
use crate::state::{Message, Module, Packet, Request, MESSAGES, MODULE_AT, NEXT_MESSAGE_ID};
use crate::{hosts, registry};

pub struct Outgoing {
    pub host_chain: String,
    pub request: Request,
    pub callback_info: Option<CallbackInfo>,
    pub timeout_seconds: Option<u32>,
}

fn depth(value: &Value) -> usize {
    match value {
        Value::Array(items) => 1 + items.iter().map(depth).max().unwrap_or(0),
        Value::Object(fields) => 1 + fields.values().map(depth).max().unwrap_or(0),
        _ => 0,
    }
}

fn check_request(request: &Request) -> Result<()> {
    let size = match request {
        Request::Action { target_module, msg } => {
            registry::check(target_module)?;
            msg.len()
        }
        Request::Query(query) => {
            let is_shallow = query.values().all(|value| depth(value) < MAX_QUERY_DEPTH);
            ensure!(query.len() == 1 && is_shallow, ContractError::Query);
            to_json_vec(query)?.len()
        }
    };
    ensure!(size <= MAX_REQUEST_BYTES, ContractError::RequestTooLarge);
    Ok(())
}

fn fits(CallbackInfo { id, msg }: &CallbackInfo) -> bool {
    id.len() <= MAX_CALLBACK_ID_BYTES && msg.iter().all(|msg| msg.len() <= MAX_CONTEXT_BYTES)
}

pub fn send(
    storage: &mut dyn Storage,
    env: &Env,
    sender: Addr,
    outgoing: Outgoing,
) -> Result<Response> {
    let module = MODULE_AT
        .may_load(storage, &sender)?
        .ok_or(ContractError::NotAModule)?;
    let host = hosts::named(storage, &outgoing.host_chain)?;
    let channel_id = host.channel_id.ok_or(ContractError::NoChannel)?;
    check_request(&outgoing.request)?;
    ensure!(
        outgoing.callback_info.iter().all(fits),
        ContractError::CallbackTooLarge
    );
    let seconds = outgoing.timeout_seconds.unwrap_or(DEFAULT_TIMEOUT_SECONDS);
    ensure!(
        (MIN_TIMEOUT_SECONDS..=MAX_TIMEOUT_SECONDS).contains(&seconds),
        ContractError::Timeout
    );

    let id = NEXT_MESSAGE_ID.load(storage)?;
    NEXT_MESSAGE_ID.save(storage, &(id + 1))?;
    let data = to_json_binary(&Packet {
        id,
        source_module: module.clone(),
        request: outgoing.request.clone(),
    })?;
    let message = Message {
        id,
        source: Module {
            module,
            address: sender,
        },
        host_chain: host.chain,
        host: host.address,
        channel_id,
        request: outgoing.request,
        callback_info: outgoing.callback_info,
        sent_at: env.block.time,
        timeout: env.block.time.plus_seconds(seconds.into()),
        outcome: None,
        callback_error: None,
    };
    MESSAGES.save(storage, id, &message)?;

    Ok(Response::new()
        .add_event(Event::new("module_message").add_attribute("id", id.to_string()))
        .add_message(IbcMsg::SendPacket {
            channel_id: message.channel_id,
            data,
            timeout: message.timeout.into(),
        }))
}
