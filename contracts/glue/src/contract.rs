use std::collections::BTreeMap;

use cosmwasm_std::{
    entry_point, to_json_binary, Binary, Deps, DepsMut, Env, MessageInfo, Response, Storage,
};
use cw_storage_plus::Item;
use serde_cw_value::Value;

use crate::dispatch::{only_payload, refuse_funds, Outcome, Payloads};
use crate::error::ContractError;
use crate::modules::{self, about};
use crate::msg::MigrateMsg;

pub(crate) const NAME: &str = "orrery:glue";
pub(crate) const VERSION: &str = env!("CARGO_PKG_VERSION");

const INSTANTIATED: Item<Vec<String>> = Item::new("modules");

fn require_instantiated(storage: &dyn Storage, name: String) -> Outcome<()> {
    if INSTANTIATED.load(storage)?.contains(&name) {
        Ok(())
    } else {
        Err(ContractError::LeftOut(name))
    }
}

#[entry_point]
pub fn instantiate(mut deps: DepsMut, _env: Env, info: MessageInfo, mut msg: Payloads) -> Outcome {
    refuse_funds(&info)?;
    cw2::set_contract_version(deps.storage, NAME, VERSION)?;
    msg.retain(|_, payload| *payload != Value::Unit);
    for (name, payload) in &msg {
        let module =
            modules::named(name).ok_or_else(|| ContractError::NoModuleToExecute(name.clone()))?;
        (module.instantiate)(deps.branch(), &info, payload)?;
    }
    INSTANTIATED.save(deps.storage, &msg.keys().cloned().collect())?;

    // The reply is keyed by module, and none of these has data of its own.
    let data: BTreeMap<_, Option<Binary>> = msg.keys().map(|name| (name, None)).collect();
    Ok(Response::new().set_data(to_json_binary(&data)?))
}

#[entry_point]
pub fn execute(deps: DepsMut, _env: Env, info: MessageInfo, msg: Payloads) -> Outcome {
    let (name, payload) = only_payload(msg)?;
    let Some(module) = modules::named(&name) else {
        return Err(ContractError::NoModuleToExecute(name));
    };
    require_instantiated(deps.storage, name)?;
    (module.execute)(deps, info, &payload)
}

#[entry_point]
pub fn query(deps: Deps, _env: Env, msg: Payloads) -> Outcome<Binary> {
    let (name, payload) = only_payload(msg)?;
    let Some(module) = modules::named(&name) else {
        return Err(ContractError::NoModuleToQuery(name));
    };
    require_instantiated(deps.storage, name)?;
    (module.query)(deps, &payload)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> Outcome {
    let previous = cw2::ensure_from_older_version(deps.storage, NAME, VERSION)?;
    about::record_version(deps.storage)?;
    Ok(Response::new()
        .add_attribute("action", "migrate")
        .add_attribute("from_version", previous.to_string())
        .add_attribute("to_version", VERSION))
}
