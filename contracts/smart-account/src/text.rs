//! The text that an owner reads in their wallet and signs. No two actions have the same text: each
//! message is one line of printable ASCII, from which it could be rebuilt.

use cosmwasm_std::{to_json_string, BankMsg, Coin, CosmosMsg, Env, StdResult, Uint64, WasmMsg};

use crate::error::ContractError;

pub const HEADING: &str = "Smart account action";

const DAY: u64 = 86_400;
const YEAR_10000: u64 = 253_402_300_800;

/// An address or a denom that cannot be mistaken for the words around it.
fn is_word(text: &str) -> bool {
    let fits = |byte: u8| byte.is_ascii_alphanumeric() || b"/:._-".contains(&byte);
    !text.is_empty() && text.bytes().all(fits)
}

fn are_words(address: &str, coins: &[Coin]) -> bool {
    is_word(address) && coins.iter().all(|coin| is_word(&coin.denom))
}

fn is_printable(byte: &u8) -> bool {
    (b' '..=b'~').contains(byte)
}

fn coin_list(coins: &[Coin]) -> String {
    if coins.is_empty() {
        return "nothing".into();
    }
    let each = |Coin { amount, denom }: &Coin| format!("{amount} {denom}");
    coins.iter().map(each).collect::<Vec<_>>().join(" and ")
}

fn ascii_json(msg: &CosmosMsg) -> StdResult<String> {
    let escape = |unit: u16| match u8::try_from(unit) {
        Ok(byte) if is_printable(&byte) => char::from(byte).to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    Ok(to_json_string(msg)?.encode_utf16().map(escape).collect())
}

fn line(msg: &CosmosMsg) -> StdResult<String> {
    match msg {
        CosmosMsg::Bank(BankMsg::Send { to_address, amount }) if are_words(to_address, amount) => {
            Ok(format!("Send {} to {to_address}", coin_list(amount)))
        }
        CosmosMsg::Wasm(WasmMsg::Execute {
            contract_addr,
            msg,
            funds,
        }) if are_words(contract_addr, funds) && msg.iter().all(is_printable) => Ok(format!(
            "Call {contract_addr}, paying {}, with {}",
            coin_list(funds),
            String::from_utf8_lossy(msg)
        )),
        _ => ascii_json(msg),
    }
}

/// Years are counted from 1 March of the year 0, so that a leap day is the last of its year.
fn utc(seconds: u64) -> String {
    let days = seconds / DAY + 719_468;
    let (era, day_of_era) = (days / 146_097, days % 146_097);
    let year_of_era =
        (day_of_era - day_of_era / 1_460 + day_of_era / 36_524 - day_of_era / 146_096) / 365;
    let day_of_year = day_of_era - (365 * year_of_era + year_of_era / 4 - year_of_era / 100);
    let from_march = (5 * day_of_year + 2) / 153;
    let day = day_of_year - (153 * from_march + 2) / 5 + 1;
    let month = (from_march + 2) % 12 + 1;
    let year = era * 400 + year_of_era + u64::from(month <= 2);
    let (hour, minute, second) = (seconds % DAY / 3_600, seconds % 3_600 / 60, seconds % 60);
    format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02} UTC")
}

pub fn action_text(
    env: &Env,
    generation: u32,
    nonce: Uint64,
    expires: u64,
    msgs: &[CosmosMsg],
) -> Result<String, ContractError> {
    if expires >= YEAR_10000 {
        return Err(ContractError::EndsTooLate);
    }
    let mut lines = vec![
        HEADING.to_string(),
        "Anyone who has this signature can make the account do the following, once.".into(),
        format!("Chain: {}", env.block.chain_id),
        format!("Account: {}", env.contract.address),
        format!("Generation: {generation}"),
        format!("Nonce: {nonce}"),
        format!("Expires: {}", utc(expires)),
    ];
    for (position, msg) in msgs.iter().enumerate() {
        lines.push(format!("{}. {}", position + 1, line(msg)?));
    }
    Ok(lines.join("\n"))
}
