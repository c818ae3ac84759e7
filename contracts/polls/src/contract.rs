use cosmwasm_std::{
    entry_point, to_json_binary, Binary, Deps, DepsMut, Env, MessageInfo, Response,
};

use crate::error::ContractError;
use crate::msg::{ExecuteMsg, InstantiateMsg, MigrateMsg, QueryMsg};
use crate::state::{Config, CONFIG, POLL_COUNT};
use crate::{execute, query};

const CONTRACT_NAME: &str = "orrery:polls";
const CONTRACT_VERSION: &str = env!("CARGO_PKG_VERSION");

#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    _env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response, ContractError> {
    refuse_funds(&info)?;
    let admin = match msg.admin {
        Some(admin) => deps.api.addr_validate(&admin)?,
        None => info.sender,
    };
    let response = Response::new()
        .add_attribute("action", "instantiate")
        .add_attribute("admin", &admin);

    cw2::set_contract_version(deps.storage, CONTRACT_NAME, CONTRACT_VERSION)?;
    CONFIG.save(deps.storage, &Config { admin })?;
    POLL_COUNT.save(deps.storage, &0)?;
    Ok(response)
}

#[entry_point]
pub fn execute(
    deps: DepsMut,
    _env: Env,
    info: MessageInfo,
    msg: ExecuteMsg,
) -> Result<Response, ContractError> {
    refuse_funds(&info)?;
    match msg {
        ExecuteMsg::CreatePoll {
            poll_id,
            question,
            options,
        } => execute::create_poll(deps.storage, info.sender, poll_id, question, options),
        ExecuteMsg::Vote { poll_id, vote } => {
            execute::vote(deps.storage, info.sender, poll_id, vote)
        }
    }
}

#[entry_point]
pub fn query(deps: Deps, _env: Env, msg: QueryMsg) -> Result<Binary, ContractError> {
    let answer = match msg {
        QueryMsg::AllPolls {} => to_json_binary(&query::all_polls(deps)?),
        QueryMsg::Poll { poll_id } => to_json_binary(&query::poll(deps, &poll_id)?),
        QueryMsg::Vote { poll_id, address } => {
            to_json_binary(&query::vote(deps, &poll_id, &address)?)
        }
        QueryMsg::ListPolls { start_after, limit } => {
            to_json_binary(&query::list_polls(deps, start_after.as_deref(), limit)?)
        }
    };
    Ok(answer?)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> Result<Response, ContractError> {
    let previous = cw2::ensure_from_older_version(deps.storage, CONTRACT_NAME, CONTRACT_VERSION)?;
    Ok(Response::new()
        .add_attribute("action", "migrate")
        .add_attribute("from_version", previous.to_string())
        .add_attribute("to_version", CONTRACT_VERSION))
}

/// No message pays anything out, so coins sent here would be lost.
fn refuse_funds(info: &MessageInfo) -> Result<(), ContractError> {
    if info.funds.is_empty() {
        Ok(())
    } else {
        Err(ContractError::FundsAttached)
    }
}
