//! The other chains, as the owner has named them.

use cosmwasm_std::{ensure, Order, Response, StdResult, Storage};
use cw_storage_plus::Bound;

use crate::error::{ContractError, Result};
use crate::state::{Host, CHAIN_AT, HOSTS};

fn port_of(address: &str) -> String {
    format!("wasm.{address}")
}

fn is_chain_name(name: &str) -> bool {
    (3..=20).contains(&name.len()) && name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'-'))
}

pub fn named(storage: &dyn Storage, chain: &str) -> Result<Host> {
    ensure!(is_chain_name(chain), ContractError::UnknownHost);
    HOSTS
        .may_load(storage, chain)?
        .ok_or(ContractError::UnknownHost)
}

/// The host at a port at the other end of a connection.
pub fn at(storage: &dyn Storage, connection_id: &str, port: &str) -> Result<Host> {
    let chain = CHAIN_AT
        .may_load(storage, (connection_id, port))?
        .ok_or(ContractError::UnexpectedChannel)?;
    named(storage, &chain)
}

pub fn save(storage: &mut dyn Storage, host: &Host) -> StdResult<()> {
    HOSTS.save(storage, &host.chain, host)
}

pub fn connect(
    storage: &mut dyn Storage,
    chain: String,
    address: String,
    connection_id: String,
) -> Result<Response> {
    ensure!(is_chain_name(&chain), ContractError::ChainName);
    // Another chain's address can be checked only as far as a port's name allows.
    let is_address = (1..=123).contains(&address.len())
        && address
            .bytes()
            .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'@' | b'_' | b'-'));
    let number = connection_id.strip_prefix("connection-").unwrap_or("");
    let is_connection = number.parse::<u64>().is_ok_and(|n| n.to_string() == number);
    ensure!(is_address && is_connection, ContractError::Host);

    let port = port_of(&address);
    ensure!(
        !HOSTS.has(storage, &chain) && !CHAIN_AT.has(storage, (&connection_id, &port)),
        ContractError::HostTaken
    );
    CHAIN_AT.save(storage, (&connection_id, &port), &chain)?;
    let host = Host {
        chain,
        address,
        connection_id,
        channel_id: None,
        handshake_allowed: false,
    };
    save(storage, &host)?;
    Ok(Response::new().add_attribute("action", "connect_host"))
}

pub fn allow_handshake(storage: &mut dyn Storage, chain: &str) -> Result<Response> {
    let mut host = named(storage, chain)?;
    host.handshake_allowed = true;
    save(storage, &host)?;
    Ok(Response::new().add_attribute("action", "allow_handshake"))
}

/// Its packets are refused from now on. Ours that are in flight still end in their callbacks.
pub fn remove(storage: &mut dyn Storage, chain: &str) -> Result<Response> {
    let host = named(storage, chain)?;
    HOSTS.remove(storage, chain);
    CHAIN_AT.remove(storage, (&host.connection_id, &port_of(&host.address)));
    Ok(Response::new().add_attribute("action", "remove_host"))
}

pub fn list(storage: &dyn Storage, after: Option<&str>, size: usize) -> StdResult<Vec<Host>> {
    HOSTS
        .range_raw(storage, after.map(Bound::exclusive), None, Order::Ascending)
        .take(size)
        .map(|entry| Ok(entry?.1))
        .collect()
}
