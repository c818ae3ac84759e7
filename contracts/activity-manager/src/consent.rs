//! The proof that an address's holder agrees to a link.

use activity::manager::Account;
use bech32::Bech32;
use cosmwasm_std::{Api, Env};

use crate::error::{ContractError, Result};

/// What the holder reads and signs. `lib/reputation/consent.ts` writes the same.
fn text(env: &Env, did_id: &str, account: &Account, nonce: u32) -> String {
    format!(
        "Link my address to a DID. It can never be linked to another.\n\n\
         DID: {did_id}\n\
         Address: {}\n\
         Address's chain: {}\n\
         Registry: {}\n\
         Registry's chain: {}\n\
         Nonce: {nonce}",
        account.address, account.chain_id, env.contract.address, env.block.chain_id,
    )
}

/// Only an address's one canonical spelling, or each other spelling could join another DID.
fn account_bytes(address: &str) -> Option<Vec<u8>> {
    let (prefix, bytes) = bech32::decode(address).ok()?;
    let is_plain = address.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let canonical = bech32::encode::<Bech32>(prefix, &bytes).ok()?;
    (is_plain && bytes.len() == 20 && canonical == address).then_some(bytes)
}

pub fn verify(
    api: &dyn Api,
    env: &Env,
    (did_id, account, nonce): (&str, &Account, u32),
    signature: &[u8],
) -> Result<()> {
    let Account { chain_id, address } = account;
    let fits = |byte: u8| byte.is_ascii_alphanumeric() || b".-_".contains(&byte);
    if !(1..=50).contains(&chain_id.len()) || !chain_id.bytes().all(fits) {
        return Err(ContractError::InvalidChainId);
    }
    let is_foreign = *chain_id == env.block.chain_id && api.addr_validate(address).is_err();
    let bytes = account_bytes(address)
        .filter(|_| !is_foreign)
        .ok_or(ContractError::InvalidAddress)?;
    let text = text(env, did_id, account, nonce);
    adr36::is_signed_as(api, address, &bytes, text.as_bytes(), signature)
        .then_some(())
        .ok_or(ContractError::NoConsent)
}
