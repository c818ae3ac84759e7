use cosmwasm_std::StdError;
use thiserror::Error;

use crate::action::MAX_MESSAGES;
use crate::query::MAX_SIGNATURES;

#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error("NotAccountOwner: only the account's owner can do this")]
    NotOwner,

    #[error("AccountNotOffered: the account is not on offer to the sender")]
    NotOffered,

    #[error("UnfitAccountOwner: the new owner is the present one, or the account itself")]
    UnfitOwner,

    #[error("ActionSize: an action has 1 to {MAX_MESSAGES} messages")]
    Size,

    #[error("ActionWithoutNonce: a signed action needs a nonce")]
    NoNonce,

    #[error("ActionForOtherChain: it was signed for another chain")]
    OtherChain,

    #[error("ActionForOtherAccount: it was signed for another account")]
    OtherAccount,

    #[error("ActionUsed: its nonce has been used")]
    Used,

    #[error("ActionCancelled: the owner cancelled it")]
    Cancelled,

    #[error(
        "ActionSuperseded: all actions were cancelled, or the owner changed, since it was signed"
    )]
    Superseded,

    #[error("ActionExpired: its time has passed")]
    Expired,

    #[error("ActionEndsTooLate: it must end before the year 10000")]
    EndsTooLate,

    #[error("ActionNotSigned: it was altered, or the owner did not sign it")]
    NotSigned,

    #[error(
        "SignatureCount: give as many signatures as pieces of data, and at most {MAX_SIGNATURES}"
    )]
    SignatureCount,
}
