//! A whole activity: the DID has voted in the poll `pluto`. The docs point here.

use activity::checks::{self, Outcome};
use activity::{manager, ActivityError, ActivityExecute, ActivityQuery};
use activity::{ActivityExecuteMsg, ActivityQueryMsg, Settings};
use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Binary, Deps, DepsMut, Empty, Env, MessageInfo, Response, StdResult};
use serde_json::{json, Value};

type Result<T> = std::result::Result<T, ActivityError>;

#[cw_serde]
pub struct InstantiateMsg {
    settings: Settings,
    polls: String,
}

struct Voted;

impl ActivityQuery for Voted {}

impl ActivityExecute<Empty> for Voted {
    type Err = ActivityError;

    fn perform_activity(&self, deps: DepsMut, env: Env, did: String, _: Empty) -> Result<Response> {
        let polls = POLLS.load(deps.storage)?;
        for address in manager::addresses(deps.as_ref(), &did, &env.block.chain_id)? {
            let question = json!({ "vote": { "poll_id": "pluto", "address": address } });
            let answer: Value = deps.querier.query_wasm_smart(&polls, &question)?;
            if !answer["vote"].is_null() {
                let done = Outcome::Done { address };
                return Ok(checks::record(deps.storage, &env, &did, done)?);
            }
        }
        let reason = "No linked address has voted".into();
        let not_met = Outcome::NotMet { reason };
        Ok(checks::record(deps.storage, &env, &did, not_met)?)
    }
}

const POLLS: cw_storage_plus::Item<String> = cw_storage_plus::Item::new("polls");

pub fn instantiate(
    deps: DepsMut,
    _: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response> {
    POLLS.save(deps.storage, &msg.polls)?;
    activity::instantiate(deps, &info, ("voted", "1.0.0"), &msg.settings)
}

pub fn execute(
    deps: DepsMut,
    env: Env,
    info: MessageInfo,
    msg: ActivityExecuteMsg<Empty>,
) -> Result<Response> {
    activity::execute(&Voted, deps, env, &info, msg)
}

pub fn query(deps: Deps, _: Env, msg: ActivityQueryMsg) -> StdResult<Binary> {
    activity::query(&Voted, deps, msg)
}
