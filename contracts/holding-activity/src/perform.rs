use std::ops::RangeInclusive;

use activity::checks::{self, Outcome};
use activity::packet::{Holding, Question};
use activity::{manager, ActivityExecute, ActivityQuery};
use cosmwasm_std::{to_json_binary, Coin, Deps, DepsMut, Env, IbcMsg, Response};

use crate::error::{ContractError, Result};
use crate::msg::{ActivityParams, Criterion};
use crate::state::{open_channel, CRITERION};

const DEFAULT_TIMEOUT_SECONDS: u64 = 600;
const TIMEOUT_SECONDS: RangeInclusive<u64> = 10..=7 * 86_400;

pub struct HoldingActivity;

impl ActivityQuery for HoldingActivity {}

impl ActivityExecute<ActivityParams> for HoldingActivity {
    type Err = ContractError;

    fn perform_activity(
        &self,
        deps: DepsMut,
        env: Env,
        did_id: String,
        params: ActivityParams,
    ) -> Result<Response> {
        match CRITERION.load(deps.storage)? {
            Criterion::Coins { .. } if params.ibc_channel.is_some() => {
                Err(ContractError::NotRemote)
            }
            Criterion::Coins { minimum } => {
                let outcome = coins_outcome(deps.as_ref(), &env, &did_id, &minimum)?;
                Ok(checks::record(deps.storage, &env, &did_id, outcome)?)
            }
            Criterion::Remote { chain_id, holding } => {
                ask(deps, &env, did_id, (chain_id, holding), params)
            }
        }
    }
}

fn coins_outcome(deps: Deps, env: &Env, did_id: &str, minimum: &Coin) -> Result<Outcome> {
    for address in manager::addresses(deps, did_id, &env.block.chain_id)? {
        if deps.querier.query_balance(&address, &minimum.denom)?.amount >= minimum.amount {
            return Ok(Outcome::Done { address });
        }
    }
    let reason = format!("No linked address holds {minimum}");
    Ok(Outcome::NotMet { reason })
}

fn ask(
    deps: DepsMut,
    env: &Env,
    did_id: String,
    (chain_id, holding): (String, Holding),
    params: ActivityParams,
) -> Result<Response> {
    let seconds = params.timeout_seconds.unwrap_or(DEFAULT_TIMEOUT_SECONDS);
    if !TIMEOUT_SECONDS.contains(&seconds) {
        return Err(ContractError::TimeoutOutOfRange);
    }
    let channel_id = open_channel(deps.storage)?.ok_or(ContractError::NotConnected)?;
    if params.ibc_channel.is_some_and(|named| named != channel_id) {
        return Err(ContractError::UnexpectedChannel);
    }
    let addresses = manager::addresses(deps.as_ref(), &did_id, &chain_id)?;
    if addresses.is_empty() {
        return Err(ContractError::NoAddress(chain_id));
    }

    let timeout = env.block.time.plus_seconds(seconds);
    let question = Question {
        did_id,
        check: checks::next_number(deps.storage)?,
        chain_id,
        addresses,
        holding,
    };
    let checking = Outcome::Checking { timeout };
    let response = checks::record(deps.storage, env, &question.did_id, checking)?;
    Ok(response.add_message(IbcMsg::SendPacket {
        channel_id,
        data: to_json_binary(&question)?,
        timeout: timeout.into(),
    }))
}
