use activity::manager::{Account, Binding, Did};
use cosmwasm_std::{Addr, DepsMut, Env, Response, StdResult, Storage};
use cw_storage_plus::Map;

use crate::consent;
use crate::error::{ContractError, Result};

pub const MAX_ACCOUNTS: usize = 10;

pub const DIDS: Map<&str, Did> = Map::new("dids");

/// By chain and address. Never removed, so that an address earns for one DID in all its life.
const BINDINGS: Map<(&str, &str), Binding> = Map::new("bindings");

pub fn binding(storage: &dyn Storage, account: &Account) -> StdResult<Option<Binding>> {
    BINDINGS.may_load(storage, (&account.chain_id, &account.address))
}

/// The DID that an address is linked to now.
pub fn did_id_of(storage: &dyn Storage, account: &Account) -> Result<String> {
    match binding(storage, account)? {
        Some(Binding { did_id, .. }) if DIDS.load(storage, &did_id)?.accounts.contains(account) => {
            Ok(did_id)
        }
        _ => Err(ContractError::NoDid),
    }
}

/// The sender cannot choose it, so nobody can take a DID that stands for someone else.
fn did_id_for(controller: &Addr) -> String {
    format!("did:orrery:{controller}")
}

fn controlled_by(storage: &dyn Storage, sender: &Addr) -> Result<(String, Did)> {
    let did_id = did_id_for(sender);
    let did = DIDS.may_load(storage, &did_id)?;
    Ok((did_id, did.ok_or(ContractError::NoDid)?))
}

/// The nonce of the link that would join the two, if they may be joined.
fn next_link(storage: &dyn Storage, did_id: &str, did: &Did, account: &Account) -> Result<u32> {
    if did.accounts.contains(account) {
        return Err(ContractError::AlreadyLinked);
    }
    if did.accounts.len() >= MAX_ACCOUNTS {
        return Err(ContractError::TooManyAccounts);
    }
    match binding(storage, account)? {
        None => Ok(0),
        Some(earlier) if earlier.did_id == did_id => Ok(earlier.nonce),
        Some(_) => Err(ContractError::BoundElsewhere),
    }
}

fn join(
    storage: &mut dyn Storage,
    (did_id, mut did): (String, Did),
    account: Account,
    nonce: u32,
) -> StdResult<()> {
    did.accounts.push(account.clone());
    DIDS.save(storage, &did_id, &did)?;
    let nonce = nonce + 1;
    let key = (account.chain_id.as_str(), account.address.as_str());
    BINDINGS.save(storage, key, &Binding { did_id, nonce })
}

fn report(action: &str, did_id: &str, account: &Account) -> Response {
    Response::new().add_attributes([
        ("action", action),
        ("did_id", did_id),
        ("chain_id", &account.chain_id),
        ("address", &account.address),
    ])
}

pub fn create(storage: &mut dyn Storage, env: Env, controller: Addr) -> Result<Response> {
    let did_id = did_id_for(&controller);
    let account = Account {
        chain_id: env.block.chain_id,
        address: controller.to_string(),
    };
    let did = DIDS.may_load(storage, &did_id)?.unwrap_or(Did {
        controller,
        accounts: vec![],
    });
    let nonce = next_link(storage, &did_id, &did, &account)?;
    let response = report("create_did", &did_id, &account);
    join(storage, (did_id, did), account, nonce)?;
    Ok(response)
}

pub fn link(
    deps: DepsMut,
    env: &Env,
    sender: &Addr,
    account: Account,
    signature: &[u8],
) -> Result<Response> {
    let (did_id, did) = controlled_by(deps.storage, sender)?;
    let nonce = next_link(deps.storage, &did_id, &did, &account)?;
    consent::verify(deps.api, env, (&did_id, &account, nonce), signature)?;
    let response = report("link_address", &did_id, &account);
    join(deps.storage, (did_id, did), account, nonce)?;
    Ok(response)
}

pub fn unlink(storage: &mut dyn Storage, sender: &Addr, account: &Account) -> Result<Response> {
    let (did_id, mut did) = controlled_by(storage, sender)?;
    match did.accounts.iter().position(|each| each == account) {
        None => return Err(ContractError::NotLinked),
        Some(0) => return Err(ContractError::IsController),
        Some(position) => did.accounts.remove(position),
    };
    DIDS.save(storage, &did_id, &did)?;
    Ok(report("unlink_address", &did_id, account))
}
