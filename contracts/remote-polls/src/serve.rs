//! The poll's chain. Polls counts one ballot for each sender, so each remote voter gets an account
//! of their own, which only this module can drive.

use cosmwasm_schema::{cw_serde, serde::Deserialize};
use cosmwasm_std::{
    ensure, from_json, to_json_binary, wasm_execute, Addr, CosmosMsg, Deps, DepsMut, Env, Reply,
    Response, StdError, SubMsg, WasmMsg,
};
use cw_utils::parse_instantiate_response_data;
use module_interface::{ModuleIbcMsg, Refusal};

use crate::error::{ContractError, Result};
use crate::msg::RemoteMsg;
use crate::state::{Tally, ACCOUNTS, CONFIG, READINGS, TURNS};
use crate::{MODULE_NAME, NAMESPACE};

const ACCOUNT_CREATED: u64 = 1;
const VOTED: u64 = 2;

/// What this module asks of the polls contract and of an account, and tells them.
#[cw_serde]
enum Call {
    Poll { poll_id: String },
    Vote { poll_id: String, vote: String },
    WarpMsgs { msgs: Vec<Call> },
    Generic(CosmosMsg),
}

#[cw_serde]
struct NewAccount {
    owner: Addr,
}

#[derive(Deserialize)]
#[serde(crate = "cosmwasm_schema::serde")]
struct PollResponse {
    poll: Option<Poll>,
}

#[derive(Deserialize)]
#[serde(crate = "cosmwasm_schema::serde")]
struct Poll {
    question: String,
    options: Vec<(String, u64)>,
}

/// Goes from one reply to the next.
#[cw_serde]
struct Ballot {
    chain: String,
    voter: String,
    poll_id: String,
    vote: String,
}

fn read_poll(deps: Deps, poll_id: &str) -> Result<Poll> {
    let polls = CONFIG.load(deps.storage)?.polls;
    let poll_id = poll_id.into();
    let PollResponse { poll } = deps
        .querier
        .query_wasm_smart(polls, &Call::Poll { poll_id })?;
    poll.ok_or(ContractError::PollNotFound)
}

/// Everything that can be refused is, before anything is written.
fn check(deps: Deps, delivery: &ModuleIbcMsg) -> Result<RemoteMsg> {
    let source = &delivery.source_module;
    ensure!(
        source.namespace == NAMESPACE && source.name == MODULE_NAME,
        ContractError::SourceModule
    );
    let msg = from_json(&delivery.msg).map_err(|_| ContractError::Unreadable)?;
    match &msg {
        RemoteMsg::ReadTally { poll_id } => drop(read_poll(deps, poll_id)?),
        RemoteMsg::Vote {
            voter,
            poll_id,
            vote,
            turn,
        } => {
            let Poll { options, .. } = read_poll(deps, poll_id)?;
            ensure!(
                options.iter().any(|(text, _)| text == vote),
                ContractError::OptionNotFound
            );
            let last = TURNS.may_load(deps.storage, (&delivery.client_chain, voter, poll_id))?;
            ensure!(last < Some(*turn), ContractError::Overtaken);
        }
    }
    Ok(msg)
}

pub fn serve(deps: DepsMut, env: &Env, delivery: ModuleIbcMsg) -> Result<Response> {
    match check(deps.as_ref(), &delivery) {
        Err(reason) => Ok(Refusal::response(reason)?),
        Ok(RemoteMsg::ReadTally { poll_id }) => answer(deps, env, &poll_id),
        Ok(RemoteMsg::Vote {
            voter,
            poll_id,
            vote,
            turn,
        }) => {
            let chain = delivery.client_chain;
            TURNS.save(deps.storage, (&chain, &voter, &poll_id), &turn)?;
            let ballot = Ballot {
                chain,
                voter,
                poll_id,
                vote,
            };
            cast(deps.as_ref(), env, &ballot)
        }
    }
}

/// Votes from the voter's account, or first creates it.
fn cast(deps: Deps, env: &Env, ballot: &Ballot) -> Result<Response> {
    let config = CONFIG.load(deps.storage)?;
    let step = match ACCOUNTS.may_load(deps.storage, (&ballot.chain, &ballot.voter))? {
        Some(account) => {
            let vote = Call::Vote {
                poll_id: ballot.poll_id.clone(),
                vote: ballot.vote.clone(),
            };
            let vote = wasm_execute(config.polls, &vote, vec![])?;
            let msgs = vec![Call::Generic(vote.into())];
            let call = wasm_execute(account, &Call::WarpMsgs { msgs }, vec![])?;
            SubMsg::reply_on_success(call, VOTED)
        }
        None => {
            let owner = env.contract.address.clone();
            let create = WasmMsg::Instantiate {
                admin: None,
                code_id: config.account_code_id,
                msg: to_json_binary(&NewAccount { owner })?,
                funds: vec![],
                label: format!("A voter from {}", ballot.chain),
            };
            SubMsg::reply_on_success(create, ACCOUNT_CREATED)
        }
    };
    Ok(Response::new().add_submessage(step.with_payload(to_json_binary(ballot)?)))
}

fn answer(deps: DepsMut, env: &Env, poll_id: &str) -> Result<Response> {
    let Poll { question, options } = read_poll(deps.as_ref(), poll_id)?;
    let reading = READINGS.may_load(deps.storage)?.unwrap_or(0) + 1;
    READINGS.save(deps.storage, &reading)?;
    Ok(Response::new().set_data(to_json_binary(&Tally {
        question,
        options,
        time: env.block.time,
        reading,
    })?))
}

pub fn go_on(deps: DepsMut, env: &Env, reply: Reply) -> Result<Response> {
    let ballot: Ballot = from_json(&reply.payload)?;
    if reply.id == VOTED {
        return answer(deps, env, &ballot.poll_id);
    }
    let response = reply.result.into_result().map_err(StdError::generic_err)?;
    // Its successor is empty on chains before CosmWasm 2.
    #[allow(deprecated)]
    let created = parse_instantiate_response_data(&response.data.unwrap_or_default())
        .map_err(|error| StdError::generic_err(error.to_string()))?;
    let account = Addr::unchecked(created.contract_address);
    ACCOUNTS.save(deps.storage, (&ballot.chain, &ballot.voter), &account)?;
    cast(deps.as_ref(), env, &ballot)
}
