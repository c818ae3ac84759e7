use cosmwasm_std::Int512;

use super::number::Domain;
use super::scope::Scope;
use super::syntax::{Comparison, Condition, Operand, Pair, Test, TextComparison};
use crate::error::Result;

impl Comparison {
    fn holds(&self, left: Int512, right: Int512) -> bool {
        match self {
            Self::Eq => left == right,
            Self::Neq => left != right,
            Self::Lt => left < right,
            Self::Gt => left > right,
            Self::Lte => left <= right,
            Self::Gte => left >= right,
        }
    }
}

impl Test {
    fn holds(&self, scope: &Scope) -> Result<bool> {
        let numbers = |domain: Domain, pair: &Pair<Operand, Comparison>| {
            let left = domain.evaluate(&pair.left, scope)?;
            Ok(pair.op.holds(left, domain.evaluate(&pair.right, scope)?))
        };
        let clock = |now: u64, op: &Comparison, comparator: &str| {
            Ok(op.holds(now.into(), Domain::Uint.literal(comparator)?))
        };
        match self {
            Self::Uint(pair) => numbers(Domain::Uint, pair),
            Self::Int(pair) => numbers(Domain::Int, pair),
            Self::Decimal(pair) => numbers(Domain::Decimal, pair),
            Self::Timestamp { comparator, op } => clock(scope.block.time.seconds(), op, comparator),
            Self::BlockHeight { comparator, op } => clock(scope.block.height, op, comparator),
            Self::Bool(reference) => Ok(scope.value(reference)? == "true"),
            Self::String(pair) => {
                let (left, right) = (scope.text(&pair.left)?, scope.text(&pair.right)?);
                Ok(match pair.op {
                    TextComparison::Eq => left == right,
                    TextComparison::Neq => left != right,
                    TextComparison::Contains => left.contains(right),
                    TextComparison::StartsWith => left.starts_with(right),
                    TextComparison::EndsWith => left.ends_with(right),
                })
            }
        }
    }
}

impl Condition {
    /// A list stops at the first part that decides it, so an earlier part can guard a division.
    pub fn holds(&self, scope: &Scope) -> Result<bool> {
        let (parts, deciding) = match self {
            Self::Expr(test) => return test.holds(scope),
            Self::Not(part) => return Ok(!part.holds(scope)?),
            Self::And(parts) => (parts, false),
            Self::Or(parts) => (parts, true),
        };
        for part in parts {
            if part.holds(scope)? == deciding {
                return Ok(deciding);
            }
        }
        Ok(!deciding)
    }
}
