use cosmwasm_std::StdError;
use thiserror::Error;

use crate::limits::{MAX_ID_CHARS, MAX_OPTIONS, MAX_OPTION_CHARS, MAX_QUESTION_CHARS, MIN_OPTIONS};

/// The app recognises these by their first words. They name an option by its position, from 1, and
/// never repeat a sender's text, which could pass for another error.
#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error("This message does not accept funds")]
    FundsAttached,

    #[error("Poll id is taken")]
    IdTaken,

    #[error("Poll id is empty")]
    IdEmpty,

    #[error("Poll id is too long: the limit is {MAX_ID_CHARS} characters")]
    IdTooLong,

    #[error("Question is empty")]
    QuestionEmpty,

    #[error("Question is too long: the limit is {MAX_QUESTION_CHARS} characters")]
    QuestionTooLong,

    #[error("Too few poll options: a poll needs at least {MIN_OPTIONS}")]
    TooFewOptions,

    #[error("Too many poll options: the limit is {MAX_OPTIONS}")]
    TooManyOptions,

    #[error("Option is empty: option {position}")]
    OptionEmpty { position: usize },

    #[error("Option is too long: option {position} is over {MAX_OPTION_CHARS} characters")]
    OptionTooLong { position: usize },

    #[error("Duplicate option: option {position} repeats option {first}")]
    DuplicateOption { position: usize, first: usize },

    #[error("Poll not found")]
    PollNotFound,

    #[error("Option not found")]
    OptionNotFound,
}
