use activity::{ActivityError, ActivityExecuteMsg, ActivityQueryMsg, MigrateMsg};
use cosmwasm_std::{
    entry_point, to_json_binary, Binary, Deps, DepsMut, Env, MessageInfo, Response, StdResult,
};

use crate::channel;
use crate::error::Result;
use crate::msg::{ConfigResponse, Criterion, ExecuteMsg, InstantiateMsg, QueryMsg};
use crate::perform::HoldingActivity;
use crate::state::{CRITERION, LINK};

const CONTRACT: (&str, &str) = ("orrery:holding-activity", env!("CARGO_PKG_VERSION"));

#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response> {
    let fault = match &msg.criterion {
        Criterion::Coins { minimum } => (minimum.amount.is_zero() || minimum.denom.is_empty())
            .then_some("the minimum needs a denom and an amount above zero"),
        Criterion::Remote { chain_id, .. } => (chain_id.is_empty()
            || *chain_id == env.block.chain_id)
            .then_some("the chain id must be another chain's"),
    };
    if let Some(fault) = fault {
        return Err(ActivityError::Invalid(fault).into());
    }
    CRITERION.save(deps.storage, &msg.criterion)?;
    Ok(activity::instantiate(deps, &info, CONTRACT, &msg.settings)?)
}

#[entry_point]
pub fn execute(deps: DepsMut, env: Env, info: MessageInfo, msg: ExecuteMsg) -> Result<Response> {
    match msg {
        ExecuteMsg::PerformActivity {
            did_id,
            activity_params,
        } => {
            let msg = ActivityExecuteMsg::PerformActivity {
                did_id,
                activity_params,
            };
            activity::execute(&HoldingActivity, deps, env, &info, msg)
        }
        ExecuteMsg::ConnectProxy {
            connection_id,
            proxy,
        } => channel::connect(deps, &info, connection_id, proxy),
    }
}

#[entry_point]
pub fn query(deps: Deps, _env: Env, msg: QueryMsg) -> StdResult<Binary> {
    let common = match msg {
        QueryMsg::Config {} => {
            return to_json_binary(&ConfigResponse {
                manager: activity::settings(deps.storage)?.manager,
                criterion: CRITERION.load(deps.storage)?,
                link: LINK.may_load(deps.storage)?,
            })
        }
        QueryMsg::Name {} => ActivityQueryMsg::Name {},
        QueryMsg::Score {} => ActivityQueryMsg::Score {},
        QueryMsg::Description {} => ActivityQueryMsg::Description {},
        QueryMsg::CheckActivityStatus { did_id } => {
            ActivityQueryMsg::CheckActivityStatus { did_id }
        }
        QueryMsg::LatestCheck { did_id } => ActivityQueryMsg::LatestCheck { did_id },
    };
    activity::query(&HoldingActivity, deps, common)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> StdResult<Response> {
    activity::migrate(deps.storage, CONTRACT)
}
