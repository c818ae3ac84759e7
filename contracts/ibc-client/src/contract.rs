use cosmwasm_std::{
    ensure, entry_point, to_json_binary, Binary, Deps, DepsMut, Env, MessageInfo, Order, Reply,
    Response, StdResult,
};
use cw_storage_plus::Bound;
use module_interface::NextMessageId;

use crate::error::{ContractError, Result};
use crate::limits::page_size;
use crate::msg::{
    ExecuteMsg, HostResponse, InstantiateMsg, ListHostsResponse, ListMessagesResponse,
    ListModulesResponse, ListRemoteHostsResponse, MessageResponse, MigrateMsg, QueryMsg,
};
use crate::send::{send, Outgoing};
use crate::state::{Request, MESSAGES, NEXT_MESSAGE_ID};
use crate::{host, hosts, registry, settle};

const NAME: &str = "orrery:ibc-client";
const VERSION: &str = env!("CARGO_PKG_VERSION");

#[entry_point]
pub fn instantiate(
    mut deps: DepsMut,
    env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response> {
    ensure!(info.funds.is_empty(), ContractError::FundsAttached);
    cw2::set_contract_version(deps.storage, NAME, VERSION)?;
    cw_ownable::initialize_owner(deps.storage, deps.api, Some(&msg.owner))?;
    NEXT_MESSAGE_ID.save(deps.storage, &1)?;
    for registration in msg.modules {
        registry::register(deps.branch(), &env, registration)?;
    }
    Ok(Response::new().add_attribute("action", "instantiate"))
}

#[entry_point]
pub fn execute(deps: DepsMut, env: Env, info: MessageInfo, msg: ExecuteMsg) -> Result<Response> {
    ensure!(info.funds.is_empty(), ContractError::FundsAttached);
    let as_owner = |deps: &DepsMut| cw_ownable::assert_owner(deps.storage, &info.sender);
    match msg {
        ExecuteMsg::ModuleIbcAction(action) => {
            let outgoing = Outgoing {
                host_chain: action.host_chain,
                request: Request::Action {
                    target_module: action.target_module,
                    msg: action.msg,
                },
                callback_info: action.callback_info,
                timeout_seconds: action.timeout_seconds,
            };
            send(deps.storage, &env, info.sender, outgoing)
        }
        ExecuteMsg::IbcQuery(query) => {
            let outgoing = Outgoing {
                host_chain: query.host_chain,
                request: Request::Query(query.query),
                callback_info: Some(query.callback_info),
                timeout_seconds: query.timeout_seconds,
            };
            send(deps.storage, &env, info.sender, outgoing)
        }
        ExecuteMsg::RegisterModule(registration) => {
            as_owner(&deps)?;
            registry::register(deps, &env, registration)
        }
        ExecuteMsg::RemoveModule { module } => {
            as_owner(&deps)?;
            registry::remove(deps.storage, module)
        }
        ExecuteMsg::ConnectHost {
            host_chain,
            host,
            connection_id,
        } => {
            as_owner(&deps)?;
            hosts::connect(deps.storage, host_chain, host, connection_id)
        }
        ExecuteMsg::AllowHandshake { host_chain } => {
            as_owner(&deps)?;
            hosts::allow_handshake(deps.storage, &host_chain)
        }
        ExecuteMsg::RemoveHost { host_chain } => {
            as_owner(&deps)?;
            hosts::remove(deps.storage, &host_chain)
        }
        ExecuteMsg::UpdateOwnership(action) => {
            let ownership = cw_ownable::update_ownership(deps, &env.block, &info.sender, action)?;
            Ok(Response::new().add_attributes(ownership.into_attributes()))
        }
        ExecuteMsg::AnswerQuery { query } => {
            ensure!(
                info.sender == env.contract.address,
                ContractError::NotItself
            );
            Ok(host::answer_query(deps.as_ref(), &query))
        }
    }
}

#[entry_point]
pub fn reply(deps: DepsMut, _env: Env, reply: Reply) -> Result<Response> {
    match reply.id {
        settle::CALLBACK_FAILED => settle::note_failed_callback(deps.storage, reply),
        id => Ok(host::acknowledge(id, reply.result)),
    }
}

#[entry_point]
pub fn query(deps: Deps, _env: Env, msg: QueryMsg) -> Result<Binary> {
    let storage = deps.storage;
    Ok(match msg {
        QueryMsg::Ownership {} => to_json_binary(&cw_ownable::get_ownership(storage)?),
        QueryMsg::Host { chain_name } => to_json_binary(&HostResponse {
            remote_host: hosts::named(storage, &chain_name)?.address,
            remote_polytone_proxy: None,
        }),
        QueryMsg::ListRemoteHosts {} => {
            let all = hosts::list(storage, None, usize::MAX)?.into_iter();
            let hosts = all.map(|host| (host.chain, host.address)).collect();
            to_json_binary(&ListRemoteHostsResponse { hosts })
        }
        QueryMsg::ListHosts { start_after, limit } => to_json_binary(&ListHostsResponse {
            hosts: hosts::list(storage, start_after.as_deref(), page_size(limit))?,
        }),
        QueryMsg::Module { module } => to_json_binary(&registry::resolve(storage, &module)?),
        QueryMsg::ListModules { start_after, limit } => to_json_binary(&ListModulesResponse {
            modules: registry::list(storage, start_after, limit)?,
        }),
        QueryMsg::Message { id } => to_json_binary(&MessageResponse {
            message: MESSAGES.may_load(storage, id)?,
        }),
        QueryMsg::ListMessages { start_after, limit } => {
            let end = start_after.map(Bound::exclusive);
            let messages = MESSAGES
                .range_raw(storage, None, end, Order::Descending)
                .take(page_size(limit))
                .map(|entry| Ok(entry?.1))
                .collect::<StdResult<_>>()?;
            to_json_binary(&ListMessagesResponse { messages })
        }
        QueryMsg::NextMessageId {} => to_json_binary(&NextMessageId {
            id: NEXT_MESSAGE_ID.load(storage)?,
        }),
    }?)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> StdResult<Response> {
    cw2::ensure_from_older_version(deps.storage, NAME, VERSION)?;
    Ok(Response::new().add_attribute("action", "migrate"))
}
