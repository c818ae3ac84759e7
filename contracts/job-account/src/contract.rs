use cosmwasm_std::{
    ensure, entry_point, to_json_binary, Binary, Deps, DepsMut, Env, IbcMsg, MessageInfo, Response,
    StdError, StdResult,
};
use cw_storage_plus::Item;
use thiserror::Error;

use crate::msg::{Config, ExecuteMsg, InstantiateMsg, QueryMsg, WarpMsg};
use crate::withdraw::withdrawal;

const CONFIG: Item<Config> = Item::new("config");

#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error("Not the account's owner")]
    NotTheOwner,
}

#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    _env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> StdResult<Response> {
    cw2::set_contract_version(
        deps.storage,
        "orrery:job-account",
        env!("CARGO_PKG_VERSION"),
    )?;
    let config = Config {
        owner: deps.api.addr_validate(&msg.owner)?,
        controller: info.sender,
    };
    CONFIG.save(deps.storage, &config)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(
    deps: DepsMut,
    env: Env,
    info: MessageInfo,
    ExecuteMsg::WarpMsgs { msgs }: ExecuteMsg,
) -> Result<Response, ContractError> {
    let Config { owner, controller } = CONFIG.load(deps.storage)?;
    ensure!(
        info.sender == owner || info.sender == controller,
        ContractError::NotTheOwner
    );

    let mut response = Response::new().add_attribute("action", "warp_msgs");
    for msg in msgs {
        response = match msg {
            WarpMsg::Generic(message) => response.add_message(message),
            WarpMsg::IbcTransfer {
                channel_id,
                to_address,
                amount,
                timeout_seconds,
            } => response.add_message(IbcMsg::Transfer {
                channel_id,
                to_address,
                amount,
                timeout: env.block.time.plus_seconds(timeout_seconds.into()).into(),
                memo: None,
            }),
            WarpMsg::WithdrawAssets { asset_infos } => {
                let account = &env.contract.address;
                let messages = asset_infos
                    .into_iter()
                    .filter_map(|asset| {
                        withdrawal(deps.querier, account, &owner, asset).transpose()
                    })
                    .collect::<StdResult<Vec<_>>>()?;
                response.add_messages(messages)
            }
        };
    }
    Ok(response)
}

#[entry_point]
pub fn query(deps: Deps, _env: Env, QueryMsg::Config {}: QueryMsg) -> StdResult<Binary> {
    to_json_binary(&CONFIG.load(deps.storage)?)
}
