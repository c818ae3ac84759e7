use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{Binary, CosmosMsg, Uint64};

use crate::state::{Account, Spent};

#[cw_serde]
pub struct InstantiateMsg {
    /// The sender, if left out.
    pub owner: Option<String>,
}

/// What an action is bound to, apart from its nonce, and the owner's ADR-36 signature of its text.
#[cw_serde]
pub struct Signed {
    pub chain_id: String,
    pub account: String,
    pub generation: u32,
    /// Seconds since 1970. From then on it is refused.
    pub expires: u64,
    pub signature: Binary,
}

#[cw_serde]
pub enum ExecuteMsg {
    Execute {
        msgs: Vec<CosmosMsg>,
    },
    /// cw84 makes the nonce optional. This account refuses an action that has none.
    ExecuteSigned {
        msgs: Vec<CosmosMsg>,
        signed: Signed,
        nonce: Option<Uint64>,
    },
    CancelAction {
        nonce: Uint64,
    },
    CancelAllActions {},
    /// With no address, it withdraws the offer.
    OfferAccount {
        to: Option<String>,
    },
    AcceptAccount {},
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    #[returns(ValidSignatureResponse)]
    ValidSignature {
        data: Binary,
        signature: Binary,
        payload: Option<Binary>,
    },
    #[returns(ValidSignaturesResponse)]
    ValidSignatures {
        data: Vec<Binary>,
        signatures: Vec<Binary>,
        payload: Option<Binary>,
    },
    #[returns(CanExecuteResponse)]
    CanExecute { sender: String, msg: CosmosMsg },
    #[returns(CanExecuteResponse)]
    CanExecuteNative { sender: String, msg: CosmosMsg },
    #[returns(CanExecuteSignedResponse)]
    CanExecuteSigned {
        msgs: Vec<CosmosMsg>,
        signed: Signed,
        nonce: Option<Uint64>,
    },
    /// Why `execute_signed` would be refused.
    #[returns(RefusalResponse)]
    Refusal {
        msgs: Vec<CosmosMsg>,
        signed: Signed,
        nonce: Option<Uint64>,
    },
    /// What the owner would have to sign now.
    #[returns(ActionTextResponse)]
    ActionText {
        msgs: Vec<CosmosMsg>,
        nonce: Uint64,
        expires: u64,
    },
    #[returns(Account)]
    Account {},
    #[returns(NonceResponse)]
    Nonce { nonce: Uint64 },
}

#[cw_serde]
pub struct MigrateMsg {}

#[cw_serde]
pub struct ValidSignatureResponse {
    pub is_valid: bool,
}

#[cw_serde]
pub struct ValidSignaturesResponse {
    pub are_valid: Vec<bool>,
}

#[cw_serde]
pub struct CanExecuteResponse {
    pub can_execute: bool,
}

#[cw_serde]
pub struct CanExecuteSignedResponse {
    /// One for each message. They are signed together, so all are the same.
    pub can_execute: Vec<bool>,
}

#[cw_serde]
pub struct RefusalResponse {
    pub refusal: Option<String>,
}

#[cw_serde]
pub struct ActionTextResponse {
    pub text: String,
}

#[cw_serde]
pub struct NonceResponse {
    pub spent: Option<Spent>,
}
