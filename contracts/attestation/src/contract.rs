use cosmwasm_std::{
    entry_point, to_json_binary, Addr, Binary, Deps, DepsMut, Env, MessageInfo, Response,
};

use crate::error::ContractError;
use crate::msg::{Committee, ExecuteMsg, InstantiateMsg, MigrateMsg, QueryMsg, Signature};
use crate::state::{load_client, COMMITTEE};
use crate::{admin, attest, query};

const CONTRACT_NAME: &str = "orrery:attestation";
const CONTRACT_VERSION: &str = env!("CARGO_PKG_VERSION");

/// No message pays anything out, so coins sent here would be lost.
fn unpaid_sender(info: MessageInfo) -> Result<Addr, ContractError> {
    info.funds
        .is_empty()
        .then_some(info.sender)
        .ok_or(ContractError::FundsAttached)
}

#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    _env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response, ContractError> {
    let sender = unpaid_sender(info)?;
    let owner = match msg.owner {
        Some(owner) => deps.api.addr_validate(&owner)?,
        None => sender,
    };
    cw2::set_contract_version(deps.storage, CONTRACT_NAME, CONTRACT_VERSION)?;
    let members = vec![];
    COMMITTEE.save(deps.storage, &Committee { owner, members })?;
    Ok(Response::new().add_attribute("action", "instantiate"))
}

#[entry_point]
pub fn execute(
    deps: DepsMut,
    env: Env,
    info: MessageInfo,
    msg: ExecuteMsg,
) -> Result<Response, ContractError> {
    let sender = unpaid_sender(info)?;
    match msg {
        ExecuteMsg::RegisterAttestator {
            attestation_public_key,
            proof,
        } => admin::register(deps, &env, &sender, &attestation_public_key, &proof),
        ExecuteMsg::SetPower {
            attestator_id,
            power,
        } => admin::set_power(deps, &sender, &attestator_id, power),
        ExecuteMsg::CreateClient(client) => admin::create_client(deps, &sender, client),
        ExecuteMsg::SetOwner { owner } => admin::set_owner(deps, &sender, &owner),
        ExecuteMsg::Attest {
            attestator_id,
            signature,
            attested_data,
        } => {
            let signed = Signature {
                attestator_id,
                signature,
            };
            attest::attest(deps, &env, &attested_data, &signed)
        }
        ExecuteMsg::UpdateClient {
            attested_data,
            signatures,
        } => attest::update_client(deps, &env, &attested_data, &signatures),
    }
}

#[entry_point]
pub fn query(deps: Deps, _env: Env, msg: QueryMsg) -> Result<Binary, ContractError> {
    let storage = deps.storage;
    let answer = match msg {
        QueryMsg::Committee {} => to_json_binary(&COMMITTEE.load(storage)?),
        QueryMsg::Attestator { attestator_id } => {
            let id = deps.api.addr_validate(&attestator_id)?;
            to_json_binary(&query::attestator(storage, id)?)
        }
        QueryMsg::AttestatorByKey { public_key } => {
            to_json_binary(&query::attestator_by_key(storage, &public_key)?)
        }
        QueryMsg::Attestators { start_after, limit } => {
            let after = start_after.map(Addr::unchecked);
            to_json_binary(&query::attestators(storage, after, limit)?)
        }
        QueryMsg::Client { client_id } => to_json_binary(&load_client(storage, client_id)?),
        QueryMsg::Clients { start_after, limit } => {
            to_json_binary(&query::clients(storage, start_after, limit)?)
        }
        QueryMsg::Updates {
            client_id,
            start_before,
            limit,
        } => to_json_binary(&query::updates(storage, client_id, start_before, limit)?),
        QueryMsg::Pending { client_id } => to_json_binary(&query::pending(storage, client_id)?),
        QueryMsg::VerifyPacket {
            client_id,
            sequence,
            commitment,
        } => {
            let found = query::verify_packet(storage, client_id, sequence, &commitment)?;
            to_json_binary(&found)
        }
    };
    Ok(answer?)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> Result<Response, ContractError> {
    let from = cw2::ensure_from_older_version(deps.storage, CONTRACT_NAME, CONTRACT_VERSION)?;
    Ok(Response::new()
        .add_attribute("action", "migrate")
        .add_attribute("from_version", from.to_string()))
}
