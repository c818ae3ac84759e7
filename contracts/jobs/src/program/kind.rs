use cosmwasm_std::Int512;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::json;
use super::number::Domain;
use crate::error::{at_most, ContractError, Result};

const MAX_VALUE_BYTES: usize = 4_096;

#[derive(Deserialize, Clone, Copy, PartialEq)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    String,
    Uint,
    Int,
    Decimal,
    /// Seconds.
    Timestamp,
    Bool,
    /// Base units.
    Amount,
    /// A denom or a token's address.
    Asset,
    Json,
}

fn is_asset(text: &str) -> bool {
    (3..=128).contains(&text.len())
        && text.starts_with(|first: char| first.is_ascii_alphabetic())
        && text
            .chars()
            .all(|each| each.is_ascii_alphanumeric() || "/:._-".contains(each))
}

impl Kind {
    pub fn domain(self) -> Option<Domain> {
        match self {
            Self::Uint | Self::Timestamp | Self::Amount => Some(Domain::Uint),
            Self::Int => Some(Domain::Int),
            Self::Decimal => Some(Domain::Decimal),
            _ => None,
        }
    }

    pub fn noun(self) -> &'static str {
        match self {
            Self::String => "text",
            Self::Uint => Domain::Uint.noun(),
            Self::Int => Domain::Int.noun(),
            Self::Decimal => Domain::Decimal.noun(),
            Self::Timestamp => "a time in seconds",
            Self::Bool => "true or false",
            Self::Amount => "an amount",
            Self::Asset => "an asset",
            Self::Json => "JSON",
        }
    }

    fn number(self, domain: Domain, text: &str) -> Option<String> {
        let fits = |number: &Int512| match self {
            Self::Timestamp => *number <= u64::MAX.into(),
            Self::Amount => *number <= u128::MAX.into(),
            _ => true,
        };
        domain
            .parse(text)
            .filter(fits)
            .map(|number| domain.write(number))
    }

    /// The one way to write `text` as a value of this kind. `name` is the variable's.
    pub fn value(self, name: &str, text: &str) -> Result<String> {
        at_most(text.len(), MAX_VALUE_BYTES, "bytes in a value")?;
        let value = match (self, self.domain()) {
            (_, Some(domain)) => self.number(domain, text),
            (Self::Bool, _) => ["true", "false"].contains(&text).then(|| text.into()),
            (Self::Asset, _) => is_asset(text).then(|| text.into()),
            (Self::Json, _) => json::compact(text),
            _ => Some(text.into()),
        };
        value.ok_or_else(|| ContractError::WrongKind(name.into(), self.noun()))
    }

    /// As `value`, from a part of an answer. A number or a truth value may be in quotes or not.
    pub fn selected(self, name: &str, part: &RawValue) -> Result<String> {
        match (self, serde_json::from_str::<String>(part.get())) {
            (Self::Json, _) => self.value(name, part.get()),
            (_, Ok(text)) => self.value(name, &text),
            (Self::String | Self::Asset, _) => {
                Err(ContractError::WrongKind(name.into(), self.noun()))
            }
            _ => self.value(name, part.get()),
        }
    }
}
