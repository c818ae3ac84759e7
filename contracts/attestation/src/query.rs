use cosmwasm_std::{Addr, Binary, Order, StdResult, Storage, Uint64};
use cw_storage_plus::Bound;

use crate::error::ContractError;
use crate::limits::{DEFAULT_PAGE, MAX_PAGE};
use crate::msg::{Attestator, Client, Committee, Tally, Update, Verdict, Verification};
use crate::state::{load_client, CLIENTS, COMMITTEE, KEYS, KEY_HOLDERS, PACKETS, UPDATES};
use crate::votes;

fn page<Key, Item>(
    entries: impl Iterator<Item = StdResult<(Key, Item)>>,
    limit: Option<u32>,
) -> impl Iterator<Item = StdResult<(Key, Item)>> {
    entries.take(limit.unwrap_or(DEFAULT_PAGE).min(MAX_PAGE) as usize)
}

fn with_power(committee: &Committee, attestator_id: Addr, public_key: Binary) -> Attestator {
    Attestator {
        power: committee.member(&attestator_id).map_or(0, |m| m.power),
        attestator_id,
        public_key,
    }
}

pub fn attestator(storage: &dyn Storage, id: Addr) -> StdResult<Option<Attestator>> {
    let committee = COMMITTEE.load(storage)?;
    let key = KEYS.may_load(storage, &id)?;
    Ok(key.map(|key| with_power(&committee, id, key)))
}

pub fn attestator_by_key(storage: &dyn Storage, key: &[u8]) -> StdResult<Option<Attestator>> {
    match KEY_HOLDERS.may_load(storage, key)? {
        Some(id) => attestator(storage, id),
        None => Ok(None),
    }
}

pub fn attestators(
    storage: &dyn Storage,
    after: Option<Addr>,
    limit: Option<u32>,
) -> StdResult<Vec<Attestator>> {
    let committee = COMMITTEE.load(storage)?;
    let start = after.as_ref().map(Bound::exclusive);
    page(KEYS.range(storage, start, None, Order::Ascending), limit)
        .map(|entry| entry.map(|(id, key)| with_power(&committee, id, key)))
        .collect()
}

pub fn clients(
    storage: &dyn Storage,
    after: Option<u32>,
    limit: Option<u32>,
) -> StdResult<Vec<Client>> {
    let start = after.map(Bound::exclusive);
    page(CLIENTS.range(storage, start, None, Order::Ascending), limit)
        .map(|entry| entry.map(|(_, client)| client))
        .collect()
}

pub fn updates(
    storage: &dyn Storage,
    client: u32,
    before: Option<Uint64>,
    limit: Option<u32>,
) -> StdResult<Vec<Update>> {
    let end = before.map(|height| Bound::exclusive(height.u64()));
    let updates = UPDATES.prefix(client);
    page(updates.range(storage, None, end, Order::Descending), limit)
        .map(|entry| entry.map(|(_, update)| update))
        .collect()
}

pub fn pending(storage: &dyn Storage, id: u32) -> Result<Vec<Tally>, ContractError> {
    let latest = load_client(storage, id)?.latest_height.u64();
    let committee = COMMITTEE.load(storage)?;
    Ok(votes::tallies(storage, id, latest, &committee)?)
}

pub fn verify_packet(
    storage: &dyn Storage,
    id: u32,
    sequence: Uint64,
    commitment: &Binary,
) -> Result<Verification, ContractError> {
    let client = load_client(storage, id)?;
    let (verdict, height) = match PACKETS.may_load(storage, (id, sequence.u64()))? {
        _ if client.frozen_height.is_some() => (Verdict::Frozen, None),
        Some((attested, height)) if attested == *commitment => (Verdict::Attested, Some(height)),
        Some((_, height)) => (Verdict::Different, Some(height)),
        None if sequence < client.first_sequence => (Verdict::BeforeFirst, None),
        None => (Verdict::NotYet, None),
    };
    Ok(Verification { verdict, height })
}
