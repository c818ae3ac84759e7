use cosmwasm_std::{
    ensure, entry_point, to_json_binary, Binary, Deps, DepsMut, Env, MessageInfo, Order, Reply,
    Response, StdResult,
};
use cw_storage_plus::Bound;

use crate::ask::{take_callback, Asking};
use crate::error::{ContractError, Result};
use crate::msg::{
    AccountResponse, ExecuteMsg, InstantiateMsg, ListSentResponse, MigrateMsg, QueryMsg,
    TallyResponse,
};
use crate::serve::{go_on, serve};
use crate::state::{Config, ACCOUNTS, CONFIG, SENT, TALLIES};

const NAME: &str = "orrery:remote-polls";
const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The client need not exist yet, so that it can be created with this module registered.
#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    _env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response> {
    ensure!(info.funds.is_empty(), ContractError::FundsAttached);
    cw2::set_contract_version(deps.storage, NAME, VERSION)?;
    let template = deps
        .querier
        .query_wasm_contract_info(msg.account_template)?;
    let config = Config {
        client: deps.api.addr_validate(&msg.client)?,
        polls: deps.api.addr_validate(&msg.polls)?,
        account_code_id: template.code_id,
    };
    CONFIG.save(deps.storage, &config)?;
    Ok(Response::new().add_attribute("action", "instantiate"))
}

#[entry_point]
pub fn execute(deps: DepsMut, env: Env, info: MessageInfo, msg: ExecuteMsg) -> Result<Response> {
    ensure!(info.funds.is_empty(), ContractError::FundsAttached);
    let sender = info.sender;
    match msg {
        ExecuteMsg::Vote {
            host_chain,
            poll_id,
            vote,
            version,
            timeout_seconds,
        } => Asking::begin(deps, sender, host_chain, timeout_seconds)?
            .vote(&env, poll_id, vote, version),
        ExecuteMsg::ReadTally {
            host_chain,
            poll_id,
            version,
            timeout_seconds,
        } => Asking::begin(deps, sender, host_chain, timeout_seconds)?.read_tally(poll_id, version),
        ExecuteMsg::SendQuery {
            host_chain,
            query,
            timeout_seconds,
        } => Asking::begin(deps, sender, host_chain, timeout_seconds)?.query(query),
        _ if sender != CONFIG.load(deps.storage)?.client => Err(ContractError::NotTheClient),
        ExecuteMsg::ModuleIbc(delivery) => serve(deps, &env, delivery),
        ExecuteMsg::IbcCallback(callback) => take_callback(deps.storage, callback),
    }
}

#[entry_point]
pub fn reply(deps: DepsMut, env: Env, reply: Reply) -> Result<Response> {
    go_on(deps, &env, reply)
}

#[entry_point]
pub fn query(deps: Deps, _env: Env, msg: QueryMsg) -> StdResult<Binary> {
    let storage = deps.storage;
    match msg {
        QueryMsg::Config {} => to_json_binary(&CONFIG.load(storage)?),
        QueryMsg::Tally {
            host_chain,
            poll_id,
        } => to_json_binary(&TallyResponse {
            tally: TALLIES.may_load(storage, (&host_chain, &poll_id))?,
        }),
        QueryMsg::Account {
            client_chain,
            voter,
        } => to_json_binary(&AccountResponse {
            account: ACCOUNTS.may_load(storage, (&client_chain, &voter))?,
        }),
        QueryMsg::ListSent {
            sender,
            start_after,
            limit,
        } => {
            let end = start_after.map(Bound::exclusive);
            let ids = SENT
                .prefix(&deps.api.addr_validate(&sender)?)
                .keys(storage, None, end, Order::Descending)
                .take(limit.unwrap_or(10).min(30) as usize)
                .collect::<StdResult<_>>()?;
            to_json_binary(&ListSentResponse { ids })
        }
    }
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> StdResult<Response> {
    cw2::ensure_from_older_version(deps.storage, NAME, VERSION)?;
    Ok(Response::new().add_attribute("action", "migrate"))
}
