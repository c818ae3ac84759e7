use adr36::is_signed_by;
use cosmwasm_std::{ensure, to_json_binary, Addr, Binary, Deps, Env};

use crate::action::{check_signed, check_size};
use crate::error::ContractError;
use crate::msg::{
    ActionTextResponse, CanExecuteResponse, CanExecuteSignedResponse, NonceResponse, QueryMsg,
    RefusalResponse, ValidSignatureResponse, ValidSignaturesResponse,
};
use crate::state::{ACCOUNT, NONCES};
use crate::text::{action_text, HEADING};

pub const MAX_SIGNATURES: usize = 20;

/// An action is never a message: its signature would stay good here after it was used or cancelled.
fn is_valid(deps: Deps, owner: &Addr, data: &[u8], signature: &[u8]) -> bool {
    !data.starts_with(HEADING.as_bytes()) && is_signed_by(deps.api, owner, data, signature)
}

pub fn answer(deps: Deps, env: &Env, msg: QueryMsg) -> Result<Binary, ContractError> {
    let account = ACCOUNT.load(deps.storage)?;
    let answer = match msg {
        QueryMsg::ValidSignature {
            data, signature, ..
        } => to_json_binary(&ValidSignatureResponse {
            is_valid: is_valid(deps, &account.owner, &data, &signature),
        }),
        QueryMsg::ValidSignatures {
            data, signatures, ..
        } => {
            ensure!(
                data.len() == signatures.len() && data.len() <= MAX_SIGNATURES,
                ContractError::SignatureCount
            );
            let are_valid = (data.iter().zip(&signatures))
                .map(|(data, signature)| is_valid(deps, &account.owner, data, signature))
                .collect();
            to_json_binary(&ValidSignaturesResponse { are_valid })
        }
        QueryMsg::CanExecute { sender, .. } | QueryMsg::CanExecuteNative { sender, .. } => {
            to_json_binary(&CanExecuteResponse {
                can_execute: sender == account.owner.as_str(),
            })
        }
        QueryMsg::CanExecuteSigned {
            msgs,
            signed,
            nonce,
        } => {
            // An empty list of answers would read as "all may run".
            check_size(&msgs)?;
            let can = check_signed(deps, env, &msgs, &signed, nonce).is_ok();
            to_json_binary(&CanExecuteSignedResponse {
                can_execute: vec![can; msgs.len()],
            })
        }
        QueryMsg::Refusal {
            msgs,
            signed,
            nonce,
        } => {
            let error = check_signed(deps, env, &msgs, &signed, nonce).err();
            to_json_binary(&RefusalResponse {
                refusal: error.map(|error| error.to_string()),
            })
        }
        QueryMsg::ActionText {
            msgs,
            nonce,
            expires,
        } => {
            check_size(&msgs)?;
            let text = action_text(env, account.generation, nonce, expires, &msgs)?;
            to_json_binary(&ActionTextResponse { text })
        }
        QueryMsg::Account {} => to_json_binary(&account),
        QueryMsg::Nonce { nonce } => to_json_binary(&NonceResponse {
            spent: NONCES.may_load(deps.storage, nonce.u64())?,
        }),
    };
    Ok(answer?)
}
