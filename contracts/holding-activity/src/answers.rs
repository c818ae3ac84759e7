//! How a question ends. The chain vouches that the packet is one which this contract sent.

use activity::checks::{self, Outcome};
use activity::manager;
use activity::packet::{Answer, Holding, Question};
use cosmwasm_std::{
    entry_point, from_json, Deps, DepsMut, Env, IbcBasicResponse, IbcPacketAckMsg,
    IbcPacketReceiveMsg, IbcPacketTimeoutMsg, IbcReceiveResponse, StdAck, StdResult,
};

use crate::state::open_channel;

const MAX_REASON_LENGTH: usize = 200;

fn failed(reason: &str) -> Outcome {
    let reason = reason.chars().take(MAX_REASON_LENGTH).collect();
    Outcome::Failed { reason }
}

fn outcome_of(deps: Deps, question: &Question, ack: &[u8]) -> Outcome {
    let answer = match from_json(ack) {
        Ok(StdAck::Error(reason)) => return failed(&reason),
        Ok(StdAck::Success(result)) => from_json(result),
        Err(error) => Err(error),
    };
    let Ok(Answer { holder }) = answer else {
        return failed("The answer could not be read");
    };
    let Some(address) = holder else {
        let reason = match question.holding {
            Holding::Nft { .. } => "No linked address owns an NFT of the collection",
            Holding::Liquidity { .. } => "No linked address has a position in the pool",
        };
        let reason = reason.into();
        return Outcome::NotMet { reason };
    };
    if !question.addresses.contains(&address) {
        return failed("The answer is about an address that was not asked about");
    }
    let linked = manager::addresses(deps, &question.did_id, &question.chain_id);
    if !linked.is_ok_and(|linked| linked.contains(&address)) {
        return failed("The address was unlinked before the answer came");
    }
    Outcome::Done { address }
}

fn settle(
    deps: DepsMut,
    env: &Env,
    question: &Question,
    outcome: Outcome,
) -> StdResult<IbcBasicResponse> {
    let response = IbcBasicResponse::new();
    let settled = checks::settle(deps.storage, env, &question.did_id, question.check, outcome)?;
    Ok(match settled {
        Some(event) => response.add_event(event),
        None => response.add_attribute("ignored", "The check has ended or been replaced"),
    })
}

#[entry_point]
pub fn ibc_packet_ack(
    deps: DepsMut,
    env: Env,
    msg: IbcPacketAckMsg,
) -> StdResult<IbcBasicResponse> {
    let packet = msg.original_packet;
    let question = from_json(packet.data)?;
    let outcome = if open_channel(deps.storage)? == Some(packet.src.channel_id) {
        outcome_of(deps.as_ref(), &question, &msg.acknowledgement.data)
    } else {
        failed("The answer came over a channel that is not in use")
    };
    settle(deps, &env, &question, outcome)
}

#[entry_point]
pub fn ibc_packet_timeout(
    deps: DepsMut,
    env: Env,
    msg: IbcPacketTimeoutMsg,
) -> StdResult<IbcBasicResponse> {
    let question = from_json(msg.packet.data)?;
    settle(deps, &env, &question, Outcome::TimedOut {})
}

#[entry_point]
pub fn ibc_packet_receive(
    _deps: DepsMut,
    _env: Env,
    _msg: IbcPacketReceiveMsg,
) -> StdResult<IbcReceiveResponse> {
    let refusal = StdAck::error("Unexpected packet: an activity takes only acknowledgements");
    Ok(IbcReceiveResponse::new(refusal))
}
