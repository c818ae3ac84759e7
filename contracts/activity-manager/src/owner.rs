use activity::manager::Ownership;
use cosmwasm_std::{Addr, DepsMut, Response, Storage};
use cw_storage_plus::Item;

use crate::error::{ContractError, Result};

pub const OWNERSHIP: Item<Ownership> = Item::new("ownership");

pub fn require(storage: &dyn Storage, sender: &Addr) -> Result<()> {
    if OWNERSHIP.load(storage)?.owner != sender {
        return Err(ContractError::NotOwner);
    }
    Ok(())
}

pub fn set(storage: &mut dyn Storage, owner: Addr) -> Result<()> {
    let proposed = None;
    Ok(OWNERSHIP.save(storage, &Ownership { owner, proposed })?)
}

pub fn propose(deps: DepsMut, owner: Addr, proposed: Option<String>) -> Result<Response> {
    require(deps.storage, &owner)?;
    let proposed = proposed
        .map(|address| deps.api.addr_validate(&address))
        .transpose()?;
    OWNERSHIP.save(deps.storage, &Ownership { owner, proposed })?;
    Ok(Response::new().add_attribute("action", "propose_owner"))
}

pub fn accept(storage: &mut dyn Storage, sender: Addr) -> Result<Response> {
    if OWNERSHIP.load(storage)?.proposed.as_ref() != Some(&sender) {
        return Err(ContractError::NotProposed);
    }
    set(storage, sender)?;
    Ok(Response::new().add_attribute("action", "accept_ownership"))
}
