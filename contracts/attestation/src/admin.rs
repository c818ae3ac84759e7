//! Who may attest, and to what.

use cosmwasm_std::{Addr, Binary, DepsMut, Env, Order, Response, Storage, Uint64};

use crate::digest;
use crate::error::ContractError;
use crate::limits::{MAX_COMMITTEE, MAX_ID};
use crate::msg::{Client, Committee, Member, NewClient};
use crate::state::{CLIENTS, COMMITTEE, KEYS, KEY_HOLDERS};

type Outcome = Result<Response, ContractError>;

pub fn register(deps: DepsMut, env: &Env, sender: &Addr, key: &Binary, proof: &[u8]) -> Outcome {
    // A key has one compressed form, so it cannot come back in another.
    if key.len() != 33 || !matches!(key[0], 2 | 3) {
        return Err(ContractError::BadKey);
    }
    if KEYS.has(deps.storage, sender) {
        return Err(ContractError::AlreadyRegistered);
    }
    if KEY_HOLDERS.has(deps.storage, key) {
        return Err(ContractError::KeyTaken);
    }
    let signed = digest::of_registration(env, sender.as_str(), key);
    if !digest::is_signed(deps.api, &signed, proof, key) {
        return Err(ContractError::BadProof);
    }
    KEYS.save(deps.storage, sender, key)?;
    KEY_HOLDERS.save(deps.storage, key, sender)?;
    Ok(Response::new()
        .add_attribute("action", "register_attestator")
        .add_attribute("attestator_id", sender))
}

fn owned_by(storage: &dyn Storage, sender: &Addr) -> Result<Committee, ContractError> {
    let committee = COMMITTEE.load(storage)?;
    if committee.owner != sender {
        return Err(ContractError::NotOwner);
    }
    Ok(committee)
}

pub fn set_power(deps: DepsMut, sender: &Addr, attestator: &str, power: u32) -> Outcome {
    let mut committee = owned_by(deps.storage, sender)?;
    let attestator_id = deps.api.addr_validate(attestator)?;
    if !KEYS.has(deps.storage, &attestator_id) {
        return Err(ContractError::UnknownAttestator);
    }
    let members = &mut committee.members;
    members.retain(|member| member.attestator_id != attestator_id);
    if power > 0 {
        members.push(Member {
            attestator_id,
            power,
        });
    }
    if members.len() > MAX_COMMITTEE {
        return Err(ContractError::CommitteeFull);
    }
    COMMITTEE.save(deps.storage, &committee)?;
    Ok(Response::new()
        .add_attribute("action", "set_power")
        .add_attribute("attestator_id", attestator)
        .add_attribute("power", power.to_string()))
}

pub fn set_owner(deps: DepsMut, sender: &Addr, owner: &str) -> Outcome {
    let mut committee = owned_by(deps.storage, sender)?;
    committee.owner = deps.api.addr_validate(owner)?;
    COMMITTEE.save(deps.storage, &committee)?;
    Ok(Response::new()
        .add_attribute("action", "set_owner")
        .add_attribute("owner", owner))
}

fn is_id(text: &str) -> bool {
    (1..=MAX_ID).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_graphic())
}

pub fn create_client(deps: DepsMut, sender: &Addr, new: NewClient) -> Outcome {
    owned_by(deps.storage, sender)?;
    let has_ids = is_id(&new.chain_id) && is_id(&new.port_id) && is_id(&new.channel_id);
    if !has_ids || new.required_token_power == 0 || new.first_sequence.is_zero() {
        return Err(ContractError::BadClient);
    }
    let last = CLIENTS
        .keys(deps.storage, None, None, Order::Descending)
        .next()
        .transpose()?;
    let client = Client {
        client_id: last.unwrap_or(0) + 1,
        chain_id: new.chain_id,
        port_id: new.port_id,
        channel_id: new.channel_id,
        required_token_power: new.required_token_power,
        first_sequence: new.first_sequence,
        next_sequence: new.first_sequence,
        latest_height: Uint64::zero(),
        latest_timestamp: Uint64::zero(),
        frozen_height: None,
    };
    CLIENTS.save(deps.storage, client.client_id, &client)?;
    Ok(Response::new()
        .add_attribute("action", "create_client")
        .add_attribute("client_id", client.client_id.to_string()))
}
