//! What a poll may hold. Lengths count Unicode code points, and text is stored as it was sent.

use crate::error::ContractError;

pub const MAX_ID_CHARS: usize = 64;
pub const MAX_QUESTION_CHARS: usize = 280;
pub const MAX_OPTION_CHARS: usize = 100;
pub const MIN_OPTIONS: usize = 2;
pub const MAX_OPTIONS: usize = 10;

pub fn check_id(id: &str) -> Result<(), ContractError> {
    use ContractError::{IdEmpty, IdTooLong};
    check_text(id, MAX_ID_CHARS, IdEmpty, IdTooLong)
}

pub fn check_question(question: &str) -> Result<(), ContractError> {
    use ContractError::{QuestionEmpty, QuestionTooLong};
    check_text(question, MAX_QUESTION_CHARS, QuestionEmpty, QuestionTooLong)
}

pub fn check_options(options: &[String]) -> Result<(), ContractError> {
    if options.len() < MIN_OPTIONS {
        return Err(ContractError::TooFewOptions);
    }
    if options.len() > MAX_OPTIONS {
        return Err(ContractError::TooManyOptions);
    }

    let mut seen = Vec::with_capacity(options.len());
    for (position, option) in (1..).zip(options) {
        check_text(
            option,
            MAX_OPTION_CHARS,
            ContractError::OptionEmpty { position },
            ContractError::OptionTooLong { position },
        )?;
        let folded = option.trim().to_lowercase();
        if let Some(index) = seen.iter().position(|earlier| *earlier == folded) {
            let first = index + 1;
            return Err(ContractError::DuplicateOption { position, first });
        }
        seen.push(folded);
    }
    Ok(())
}

fn check_text(
    text: &str,
    max_chars: usize,
    empty: ContractError,
    too_long: ContractError,
) -> Result<(), ContractError> {
    if text.trim().is_empty() {
        Err(empty)
    } else if text.chars().nth(max_chars).is_some() {
        Err(too_long)
    } else {
        Ok(())
    }
}
