//! Modules by namespace, name and version.

use cosmwasm_std::{ensure, DepsMut, Env, Order, Response, StdResult, Storage};
use cw_storage_plus::Bound;
use module_interface::{ModuleInfo, ModuleVersion};

use crate::error::{ContractError, Result};
use crate::limits::page_size;
use crate::msg::Registration;
use crate::state::{Module, ModuleId, MODULES, MODULE_AT};

fn name_key(namespace: &str, name: &str) -> Result<String> {
    let fits = |part: &str| {
        let is_allowed = |byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-');
        (1..=64).contains(&part.len()) && part.bytes().all(is_allowed)
    };
    ensure!(fits(namespace) && fits(name), ContractError::ModuleName);
    Ok(format!("{namespace}:{name}"))
}

/// A version has one spelling, and its key sorts as its numbers do.
fn version_key(version: &str) -> Result<Vec<u8>> {
    let number = |part: &str| part.parse().ok().filter(|n: &u32| n.to_string() == part);
    let numbers: Option<Vec<u32>> = version.splitn(4, '.').map(number).collect();
    numbers
        .filter(|numbers| numbers.len() == 3)
        .map(|numbers| numbers.into_iter().flat_map(u32::to_be_bytes).collect())
        .ok_or(ContractError::Version)
}

fn key(id: &ModuleId) -> Result<(String, Vec<u8>)> {
    Ok((
        name_key(&id.namespace, &id.name)?,
        version_key(&id.version)?,
    ))
}

/// Whether any registry could have it.
pub fn check(target: &ModuleInfo) -> Result<()> {
    name_key(&target.namespace, &target.name)?;
    if let ModuleVersion::Version(version) = &target.version {
        version_key(version)?;
    }
    Ok(())
}

pub fn resolve(storage: &dyn Storage, target: &ModuleInfo) -> Result<Module> {
    let name = name_key(&target.namespace, &target.name)?;
    let found = match &target.version {
        ModuleVersion::Version(version) => {
            MODULES.may_load(storage, (name, version_key(version)?))?
        }
        ModuleVersion::Latest => MODULES
            .prefix(name)
            .range_raw(storage, None, None, Order::Descending)
            .next()
            .transpose()?
            .map(|(_, module)| module),
    };
    found.ok_or(ContractError::ModuleNotFound)
}

pub fn register(deps: DepsMut, env: &Env, registration: Registration) -> Result<Response> {
    let Registration { module, address } = registration;
    let key = key(&module)?;
    let address = deps.api.addr_validate(&address)?;
    ensure!(
        address != env.contract.address && deps.querier.query_wasm_contract_info(&address).is_ok(),
        ContractError::NotAContract
    );
    ensure!(
        !MODULES.has(deps.storage, key.clone()),
        ContractError::VersionTaken
    );
    ensure!(
        !MODULE_AT.has(deps.storage, &address),
        ContractError::AddressTaken
    );
    MODULE_AT.save(deps.storage, &address, &module)?;
    MODULES.save(deps.storage, key, &Module { module, address })?;
    Ok(Response::new().add_attribute("action", "register_module"))
}

pub fn remove(storage: &mut dyn Storage, module: ModuleId) -> Result<Response> {
    let key = key(&module)?;
    let Module { address, .. } = resolve(storage, &module.into())?;
    MODULES.remove(storage, key);
    MODULE_AT.remove(storage, &address);
    Ok(Response::new().add_attribute("action", "remove_module"))
}

pub fn list(
    storage: &dyn Storage,
    after: Option<ModuleId>,
    limit: Option<u32>,
) -> Result<Vec<Module>> {
    let start = after.as_ref().map(key).transpose()?.map(Bound::exclusive);
    let page = MODULES
        .range_raw(storage, start, None, Order::Ascending)
        .take(page_size(limit))
        .map(|entry| Ok(entry?.1));
    Ok(page.collect::<StdResult<_>>()?)
}
