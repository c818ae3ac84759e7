//! The end of a message: its outcome is stored, and then the module that sent it is called back.

use cosmwasm_std::{
    entry_point, from_json, to_json_binary, wasm_execute, DepsMut, Env, IbcBasicResponse,
    IbcPacket, IbcPacketAckMsg, IbcPacketTimeoutMsg, Reply, Response, StdAck, Storage, SubMsg,
    Uint64,
};
use module_interface::{
    CallbackResult, ErrorResponse, ExecutionResponse, IbcResponseMsg, ModuleMsg, ModuleResponse,
};

use crate::error::{ContractError, Result};
use crate::limits::{shortened, CALLBACK_GAS, MAX_ANSWER_BYTES};
use crate::state::{Outcome, Packet, Request, MESSAGES};

pub const CALLBACK_FAILED: u64 = 3;

fn result_of(request: Request, host: String, outcome: Outcome) -> CallbackResult {
    let result = match outcome {
        Outcome::Answered(answer) => Ok(answer),
        Outcome::Failed(error) => Err(error),
        Outcome::TimedOut {} => Err("timeout".into()),
        Outcome::Unreadable {} => {
            return CallbackResult::FatalError("Unreadable acknowledgement".into())
        }
    };
    match request {
        Request::Action { msg, .. } => CallbackResult::Execute {
            initiator_msg: msg,
            result: result.map(|data| ExecutionResponse {
                executed_by: host,
                result: vec![ModuleResponse {
                    events: vec![],
                    data: (!data.is_empty()).then_some(data),
                }],
            }),
        },
        Request::Query(query) => CallbackResult::Query {
            query,
            result: result
                .map(|answer| vec![answer])
                .map_err(|error| ErrorResponse {
                    message_index: Uint64::zero(),
                    error,
                }),
        },
    }
}

fn settle(
    storage: &mut dyn Storage,
    packet: &IbcPacket,
    outcome: Outcome,
) -> Result<IbcBasicResponse> {
    let Packet { id, .. } = from_json(&packet.data)?;
    let mut message = MESSAGES
        .may_load(storage, id)?
        .filter(|sent| sent.outcome.is_none() && sent.channel_id == packet.src.channel_id)
        .ok_or(ContractError::NotWaiting)?;
    message.outcome = Some(outcome.clone());
    MESSAGES.save(storage, id, &message)?;

    let response = IbcBasicResponse::new()
        .add_attribute("action", "settle")
        .add_attribute("id", id.to_string());
    let Some(info) = message.callback_info else {
        return Ok(response);
    };
    let callback = ModuleMsg::IbcCallback(IbcResponseMsg {
        id: info.id,
        msg: info.msg,
        result: result_of(message.request, message.host, outcome),
    });
    let call = wasm_execute(message.source.address, &callback, vec![])?;
    Ok(response.add_submessage(
        SubMsg::reply_on_error(call, CALLBACK_FAILED)
            .with_gas_limit(CALLBACK_GAS)
            .with_payload(to_json_binary(&id)?),
    ))
}

#[entry_point]
pub fn ibc_packet_ack(deps: DepsMut, _env: Env, msg: IbcPacketAckMsg) -> Result<IbcBasicResponse> {
    let outcome = match from_json(&msg.acknowledgement.data) {
        Ok(StdAck::Success(answer)) if answer.len() <= MAX_ANSWER_BYTES => {
            Outcome::Answered(answer)
        }
        Ok(StdAck::Error(error)) => Outcome::Failed(shortened(&error)),
        _ => Outcome::Unreadable {},
    };
    settle(deps.storage, &msg.original_packet, outcome)
}

#[entry_point]
pub fn ibc_packet_timeout(
    deps: DepsMut,
    _env: Env,
    msg: IbcPacketTimeoutMsg,
) -> Result<IbcBasicResponse> {
    settle(deps.storage, &msg.packet, Outcome::TimedOut {})
}

pub fn note_failed_callback(storage: &mut dyn Storage, reply: Reply) -> Result<Response> {
    let id = from_json(&reply.payload)?;
    let mut message = MESSAGES.load(storage, id)?;
    message.callback_error = reply.result.into_result().err().as_deref().map(shortened);
    MESSAGES.save(storage, id, &message)?;
    Ok(Response::new().add_attribute("action", "callback_failed"))
}
