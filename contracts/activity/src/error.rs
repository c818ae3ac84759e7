use cosmwasm_std::StdError;
use thiserror::Error;

#[derive(Error, Debug, PartialEq)]
pub enum ActivityError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error("This message does not accept funds")]
    FundsAttached,

    #[error("Unknown DID")]
    UnknownDid,

    #[error("Not your DID: the sender is not one of its addresses")]
    NotYourDid,

    #[error("Activity already completed: it counts once")]
    AlreadyCompleted,

    #[error("Invalid activity: {0}")]
    Invalid(&'static str),
}
