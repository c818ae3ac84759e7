use cosmwasm_std::StdError;
use thiserror::Error;

pub type Result<T> = std::result::Result<T, ContractError>;

/// The app recognises these by their first words, so they never repeat a sender's text.
#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error("This message does not accept funds")]
    FundsAttached,

    #[error("Only this chain's IBC client can deliver a message or a callback")]
    NotTheClient,

    #[error("Invalid poll id: it has 1 to 64 characters")]
    PollId,

    #[error("Invalid option: it has 1 to 100 characters")]
    Option,

    #[error("Unexpected source module: only orrery:remote-polls is served")]
    SourceModule,

    #[error("Unreadable message")]
    Unreadable,

    #[error("Poll not found")]
    PollNotFound,

    #[error("Option not found")]
    OptionNotFound,

    #[error("Overtaken: a later vote from this voter has already arrived")]
    Overtaken,
}
