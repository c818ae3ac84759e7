use cosmwasm_std::{ensure, entry_point, Binary, Deps, DepsMut, Env, MessageInfo, Response};

use crate::error::ContractError;
use crate::msg::{ExecuteMsg, InstantiateMsg, MigrateMsg, QueryMsg};
use crate::state::{Account, ACCOUNT, INTERFACES};
use crate::{execute, query};

const CONTRACT_NAME: &str = "orrery:smart-account";
const CONTRACT_VERSION: &str = env!("CARGO_PKG_VERSION");

/// As the standards' own crates spell them, prefixes included.
const STANDARDS: [&str; 3] = ["crates:cw81", "crates.io:cw82", "crates:cw84"];
const STANDARDS_VERSION: &str = "2.2.1";

#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response, ContractError> {
    let owner = match msg.owner {
        Some(owner) => deps.api.addr_validate(&owner)?,
        None => info.sender,
    };
    ensure!(owner != env.contract.address, ContractError::UnfitOwner);

    cw2::set_contract_version(deps.storage, CONTRACT_NAME, CONTRACT_VERSION)?;
    for standard in STANDARDS {
        INTERFACES.save(deps.storage, standard, &STANDARDS_VERSION.to_string())?;
    }
    let account = Account {
        owner,
        offered_to: None,
        generation: 0,
    };
    ACCOUNT.save(deps.storage, &account)?;
    Ok(Response::new()
        .add_attribute("action", "instantiate")
        .add_attribute("owner", account.owner))
}

/// Coins that are attached to any message become the account's.
#[entry_point]
pub fn execute(
    deps: DepsMut,
    env: Env,
    MessageInfo { sender, .. }: MessageInfo,
    msg: ExecuteMsg,
) -> Result<Response, ContractError> {
    match msg {
        ExecuteMsg::Execute { msgs } => execute::direct(deps, &sender, msgs),
        ExecuteMsg::ExecuteSigned {
            msgs,
            signed,
            nonce,
        } => execute::signed(deps, &env, msgs, &signed, nonce),
        ExecuteMsg::CancelAction { nonce } => execute::cancel(deps, &sender, nonce),
        ExecuteMsg::CancelAllActions {} => execute::cancel_all(deps, &sender),
        ExecuteMsg::OfferAccount { to } => execute::offer(deps, &env, &sender, to),
        ExecuteMsg::AcceptAccount {} => execute::accept(deps, &sender),
    }
}

#[entry_point]
pub fn query(deps: Deps, env: Env, msg: QueryMsg) -> Result<Binary, ContractError> {
    query::answer(deps, &env, msg)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> Result<Response, ContractError> {
    let from = cw2::ensure_from_older_version(deps.storage, CONTRACT_NAME, CONTRACT_VERSION)?;
    Ok(Response::new()
        .add_attribute("action", "migrate")
        .add_attribute("from_version", from.to_string())
        .add_attribute("to_version", CONTRACT_VERSION))
}
