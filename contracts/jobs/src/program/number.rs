use cosmwasm_std::{Int512, Isqrt, Uint256, Uint512};

use super::scope::Scope;
use super::syntax::{Arithmetic, Clock, Function, Operand};
use crate::error::{ContractError, Result};

const PLACES: usize = 18;
const MAX_CHARACTERS: usize = 100;

/// The numbers of one expression. A decimal is held as a whole number of 10⁻¹⁸.
#[derive(Clone, Copy, PartialEq)]
pub enum Domain {
    Uint,
    Int,
    Decimal,
}

fn are_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

impl Domain {
    pub fn noun(self) -> &'static str {
        match self {
            Self::Uint => "a whole number",
            Self::Int => "a signed whole number",
            Self::Decimal => "a decimal",
        }
    }

    fn one(self) -> Int512 {
        Int512::from(if self == Self::Decimal {
            10u64.pow(PLACES as u32)
        } else {
            1
        })
    }

    fn fit(self, number: Option<Int512>) -> Result<Int512> {
        let (least, most) = match self {
            Self::Int => (i128::MIN.into(), i128::MAX.into()),
            _ => (Int512::zero(), Uint256::MAX.into()),
        };
        number
            .filter(|number| (least..=most).contains(number))
            .ok_or(ContractError::OutOfRange)
    }

    /// Nothing unless it is plain digits in range. A decimal is cut to 18 places.
    pub fn parse(self, text: &str) -> Option<Int512> {
        let (whole, fraction) = match self {
            Self::Decimal => text.split_once('.').unwrap_or((text, "0")),
            _ => (text, "0"),
        };
        let size = whole.strip_prefix('-').filter(|_| self == Self::Int);
        if text.len() > MAX_CHARACTERS
            || !are_digits(size.unwrap_or(whole))
            || !are_digits(fraction)
        {
            return None;
        }
        let digits = match self {
            Self::Decimal => format!("{whole}{fraction:0<PLACES$.PLACES$}"),
            _ => whole.into(),
        };
        self.fit(digits.parse().ok()).ok()
    }

    pub fn write(self, number: Int512) -> String {
        if self != Self::Decimal {
            return number.to_string();
        }
        let fraction = (number % self.one()).to_string();
        let text = format!("{}.{fraction:0>PLACES$}", number / self.one());
        text.trim_end_matches('0').trim_end_matches('.').into()
    }

    pub fn literal(self, text: &str) -> Result<Int512> {
        self.parse(text)
            .ok_or_else(|| ContractError::WrongKind(text.chars().take(40).collect(), self.noun()))
    }

    /// Division rounds towards zero, and every step must stay in range.
    pub fn evaluate(self, operand: &Operand, scope: &Scope) -> Result<Int512> {
        let one = self.one();
        self.fit(match operand {
            Operand::Simple(text) => Some(self.literal(text)?),
            Operand::Ref(reference) => self.parse(scope.value(reference)?),
            Operand::Env(Clock::Time) => Some(Int512::from(scope.block.time.seconds()) * one),
            Operand::Env(Clock::BlockHeight) => Some(Int512::from(scope.block.height) * one),
            Operand::Expr(pair) => {
                let left = self.evaluate(&pair.left, scope)?;
                let right = self.evaluate(&pair.right, scope)?;
                match pair.op {
                    Arithmetic::Div | Arithmetic::Mod if right.is_zero() => {
                        return Err(ContractError::DivisionByZero)
                    }
                    Arithmetic::Add => Some(left + right),
                    Arithmetic::Sub => Some(left - right),
                    Arithmetic::Mul => left.checked_mul(right).ok().map(|product| product / one),
                    Arithmetic::Div => Some(left * one / right),
                    Arithmetic::Mod => Some(left % right),
                }
            }
            Operand::Fn { op, right } => {
                let number = self.evaluate(right, scope)?;
                match op {
                    Function::Abs => Some(number.abs()),
                    Function::Neg => Some(-number),
                    Function::Floor => Some(number / one * one),
                    Function::Ceil => Some((number + one - Int512::one()) / one * one),
                    Function::Sqrt => Uint512::try_from(number * one)
                        .ok()
                        .and_then(|square| square.isqrt().try_into().ok()),
                }
            }
        })
    }
}
