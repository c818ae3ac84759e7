//! The host's side: a packet is carried out, and every ending becomes an acknowledgement in words.

use cosmwasm_std::{
    ensure, entry_point, from_json, to_json_vec, wasm_execute, Binary, ContractResult, Deps,
    DepsMut, Env, IbcPacket, IbcPacketReceiveMsg, IbcReceiveResponse, Never, Response, StdAck,
    StdError, SubMsg, SubMsgResult, SystemResult,
};
use cw_utils::parse_execute_response_data;
use module_interface::{AnyQuery, ModuleIbcMsg, ModuleMsg, Refusal};

use crate::error::{ContractError, Result};
use crate::limits::{shortened, MAX_ANSWER_BYTES, MODULE_GAS, QUERY_GAS};
use crate::msg::ExecuteMsg;
use crate::state::{Packet, Request, CHANNELS};
use crate::{hosts, registry};

pub const ACTION_ENDED: u64 = 1;
pub const QUERY_ENDED: u64 = 2;

fn carry_out(deps: Deps, env: &Env, packet: &IbcPacket) -> Result<SubMsg> {
    let connection_id = CHANNELS
        .may_load(deps.storage, &packet.dest.channel_id)?
        .ok_or(ContractError::UnexpectedChannel)?;
    let source = hosts::at(deps.storage, &connection_id, &packet.src.port_id)?;
    let packet: Packet = from_json(&packet.data).map_err(|_| ContractError::UnreadablePacket)?;

    Ok(match packet.request {
        Request::Action { target_module, msg } => {
            let target = registry::resolve(deps.storage, &target_module)?;
            let delivery = ModuleMsg::ModuleIbc(ModuleIbcMsg {
                client_chain: source.chain,
                source_module: packet.source_module.into(),
                msg,
            });
            let call = wasm_execute(target.address, &delivery, vec![])?;
            SubMsg::reply_always(call, ACTION_ENDED).with_gas_limit(MODULE_GAS)
        }
        Request::Query(query) => {
            let ask = ExecuteMsg::AnswerQuery { query };
            let call = wasm_execute(&env.contract.address, &ask, vec![])?;
            SubMsg::reply_always(call, QUERY_ENDED).with_gas_limit(QUERY_GAS)
        }
    })
}

/// It never fails, as the chain would put only a code in the acknowledgement.
#[entry_point]
pub fn ibc_packet_receive(
    deps: DepsMut,
    env: Env,
    msg: IbcPacketReceiveMsg,
) -> std::result::Result<IbcReceiveResponse, Never> {
    Ok(match carry_out(deps.as_ref(), &env, &msg.packet) {
        // The reply's data takes this acknowledgement's place.
        Ok(call) => IbcReceiveResponse::new(StdAck::error("No reply")).add_submessage(call),
        Err(error) => IbcReceiveResponse::new(StdAck::error(error.to_string())),
    })
}

fn ask(deps: Deps, query: &AnyQuery) -> Result<Binary> {
    let failed = |reason| StdError::generic_err(format!("Query failed: {reason}")).into();
    match deps.querier.raw_query(&to_json_vec(query)?) {
        SystemResult::Ok(ContractResult::Ok(answer)) => {
            ensure!(
                answer.len() <= MAX_ANSWER_BYTES,
                ContractError::AnswerTooLarge
            );
            Ok(answer)
        }
        SystemResult::Ok(ContractResult::Err(reason)) => Err(failed(reason)),
        SystemResult::Err(reason) => Err(failed(reason.to_string())),
    }
}

/// Its data is the whole acknowledgement.
pub fn answer_query(deps: Deps, query: &AnyQuery) -> Response {
    Response::new().set_data(match ask(deps, query) {
        Ok(answer) => StdAck::success(answer),
        Err(error) => StdAck::error(shortened(&error.to_string())),
    })
}

fn ack_of_action(data: Binary) -> StdAck {
    // The action has happened, so an answer that is too large is dropped and is no error.
    if data.len() > MAX_ANSWER_BYTES {
        return StdAck::success(b"");
    }
    match from_json(&data) {
        Ok(Refusal { refused }) => StdAck::error(shortened(&refused)),
        Err(_) => StdAck::success(data),
    }
}

pub fn acknowledge(reply_id: u64, result: SubMsgResult) -> Response {
    let ack = match result {
        SubMsgResult::Err(error) => StdAck::error(shortened(&error)).into(),
        SubMsgResult::Ok(response) => {
            // Its successor is empty on chains before CosmWasm 2.
            #[allow(deprecated)]
            let data = response
                .data
                .and_then(|wrapped| parse_execute_response_data(&wrapped).ok()?.data)
                .unwrap_or_default();
            match reply_id {
                QUERY_ENDED => data,
                _ => ack_of_action(data).into(),
            }
        }
    };
    Response::new().set_data(ack)
}
