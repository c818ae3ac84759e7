//! What this contract tells the accounts that it has created.

use cosmwasm_std::{to_json_string, Addr, BankMsg, Coin, CosmosMsg, SubMsg, Uint128, WasmMsg};

use crate::error::Result;
use crate::msg::AssetInfo;
use crate::state::Config;

/// The reply to this goes on with what is `UNDERWAY`.
pub const GO_ON: u64 = 1;
/// The reply to this only notes a failure.
pub const NOTE: u64 = 2;

const WITHDRAWAL_GAS: u64 = 1_000_000;

pub fn create(config: &Config, owner: &Addr, label: String, funds: Vec<Coin>) -> Result<SubMsg> {
    let instantiate = WasmMsg::Instantiate {
        admin: None,
        code_id: config.account_code_id.u64(),
        msg: format!(r#"{{"owner":{}}}"#, to_json_string(owner)?)
            .into_bytes()
            .into(),
        funds,
        label,
    };
    Ok(SubMsg::reply_on_success(instantiate, GO_ON))
}

/// `msgs` is a JSON list that this contract has written.
pub fn send(account: &Addr, msgs: &str) -> WasmMsg {
    WasmMsg::Execute {
        contract_addr: account.into(),
        msg: format!(r#"{{"warp_msgs":{{"msgs":{msgs}}}}}"#)
            .into_bytes()
            .into(),
        funds: vec![],
    }
}

/// A token that fails or loops must not keep a job from ending. Its owner can withdraw it later.
pub fn withdraw(account: &Addr, asset: &AssetInfo) -> Result<SubMsg> {
    let asset = to_json_string(asset)?;
    let msgs = format!(r#"[{{"withdraw_assets":{{"asset_infos":[{asset}]}}}}]"#);
    Ok(SubMsg::reply_on_error(send(account, &msgs), NOTE).with_gas_limit(WITHDRAWAL_GAS))
}

pub fn pay(config: &Config, to: &Addr, amount: Uint128) -> Option<CosmosMsg> {
    let send = BankMsg::Send {
        to_address: to.into(),
        amount: config.coins(amount),
    };
    (!amount.is_zero()).then(|| send.into())
}

/// Moves fee coins from a funding account to `to`.
pub fn draw(config: &Config, account: &Addr, to: &Addr, amount: Uint128) -> Result<WasmMsg> {
    let payment = to_json_string(&pay(config, to, amount))?;
    Ok(send(account, &format!(r#"[{{"generic":{payment}}}]"#)))
}
