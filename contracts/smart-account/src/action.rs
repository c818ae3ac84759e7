use adr36::is_signed_by;
use cosmwasm_std::{ensure, CosmosMsg, Deps, Env, Storage, Uint64};

use crate::error::ContractError;
use crate::msg::Signed;
use crate::state::{Spent, ACCOUNT, NONCES};
use crate::text::action_text;

pub const MAX_MESSAGES: usize = 20;

pub fn check_size(msgs: &[CosmosMsg]) -> Result<(), ContractError> {
    let fits = (1..=MAX_MESSAGES).contains(&msgs.len());
    ensure!(fits, ContractError::Size);
    Ok(())
}

pub fn check_unspent(storage: &dyn Storage, nonce: Uint64) -> Result<(), ContractError> {
    match NONCES.may_load(storage, nonce.u64())? {
        Some(Spent::Used) => Err(ContractError::Used),
        Some(Spent::Cancelled) => Err(ContractError::Cancelled),
        None => Ok(()),
    }
}

/// The nonce of an action that may run now. The chain, account and generation in `signed` serve
/// only to name the reason: the text that is verified has the real ones.
pub fn check_signed(
    deps: Deps,
    env: &Env,
    msgs: &[CosmosMsg],
    signed: &Signed,
    nonce: Option<Uint64>,
) -> Result<Uint64, ContractError> {
    let account = ACCOUNT.load(deps.storage)?;
    let nonce = nonce.ok_or(ContractError::NoNonce)?;
    check_size(msgs)?;
    ensure!(
        signed.chain_id == env.block.chain_id,
        ContractError::OtherChain
    );
    ensure!(
        signed.account == env.contract.address.as_str(),
        ContractError::OtherAccount
    );
    check_unspent(deps.storage, nonce)?;
    ensure!(
        signed.generation == account.generation,
        ContractError::Superseded
    );
    ensure!(
        env.block.time.seconds() < signed.expires,
        ContractError::Expired
    );

    let text = action_text(env, account.generation, nonce, signed.expires, msgs)?;
    ensure!(
        is_signed_by(deps.api, &account.owner, text.as_bytes(), &signed.signature),
        ContractError::NotSigned
    );
    Ok(nonce)
}
