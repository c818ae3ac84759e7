use cosmwasm_std::{ensure, Addr, CosmosMsg, DepsMut, Env, Response, Storage, Uint64};

use crate::action::{check_signed, check_size, check_unspent};
use crate::error::ContractError;
use crate::msg::Signed;
use crate::state::{Account, Spent, ACCOUNT, NONCES};

type Outcome = Result<Response, ContractError>;

fn done(action: &str) -> Response {
    Response::new().add_attribute("action", action)
}

/// The account is never its own owner, so no action can hand it over or cancel another.
fn owned_by(storage: &dyn Storage, sender: &Addr) -> Result<Account, ContractError> {
    let account = ACCOUNT.load(storage)?;
    ensure!(account.owner == sender, ContractError::NotOwner);
    Ok(account)
}

pub fn direct(deps: DepsMut, sender: &Addr, msgs: Vec<CosmosMsg>) -> Outcome {
    owned_by(deps.storage, sender)?;
    check_size(&msgs)?;
    Ok(done("execute").add_messages(msgs))
}

/// The nonce is spent before any message runs, so none of them can submit the action again.
pub fn signed(
    deps: DepsMut,
    env: &Env,
    msgs: Vec<CosmosMsg>,
    signed: &Signed,
    nonce: Option<Uint64>,
) -> Outcome {
    let nonce = check_signed(deps.as_ref(), env, &msgs, signed, nonce)?;
    NONCES.save(deps.storage, nonce.u64(), &Spent::Used)?;
    Ok(done("execute_signed")
        .add_attribute("nonce", nonce)
        .add_messages(msgs))
}

/// It fails for a used action, so that an owner who came too late finds out.
pub fn cancel(deps: DepsMut, sender: &Addr, nonce: Uint64) -> Outcome {
    owned_by(deps.storage, sender)?;
    check_unspent(deps.storage, nonce)?;
    NONCES.save(deps.storage, nonce.u64(), &Spent::Cancelled)?;
    Ok(done("cancel_action").add_attribute("nonce", nonce))
}

pub fn cancel_all(deps: DepsMut, sender: &Addr) -> Outcome {
    let mut account = owned_by(deps.storage, sender)?;
    account.generation += 1;
    ACCOUNT.save(deps.storage, &account)?;
    Ok(done("cancel_all_actions").add_attribute("generation", account.generation.to_string()))
}

pub fn offer(deps: DepsMut, env: &Env, sender: &Addr, to: Option<String>) -> Outcome {
    let mut account = owned_by(deps.storage, sender)?;
    let to = to.map(|to| deps.api.addr_validate(&to)).transpose()?;
    let is_unfit = |to: &Addr| to == sender || to == env.contract.address;
    ensure!(
        !to.as_ref().is_some_and(is_unfit),
        ContractError::UnfitOwner
    );
    account.offered_to = to.clone();
    ACCOUNT.save(deps.storage, &account)?;
    Ok(done("offer_account").add_attributes(to.map(|to| ("to", to))))
}

pub fn accept(deps: DepsMut, sender: &Addr) -> Outcome {
    let before = ACCOUNT.load(deps.storage)?;
    ensure!(
        before.offered_to.as_ref() == Some(sender),
        ContractError::NotOffered
    );
    let account = Account {
        owner: sender.clone(),
        offered_to: None,
        generation: before.generation + 1,
    };
    ACCOUNT.save(deps.storage, &account)?;
    Ok(done("accept_account").add_attribute("owner", sender))
}
