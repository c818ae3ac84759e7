use cosmwasm_std::{Binary, BlockInfo};
use serde_json::value::RawValue;

use super::json::{self, REFERENCE};
use super::kind::Kind;
use super::number::Domain;
use super::syntax::{Formula, Operand, Text, Variable};
use crate::error::{ContractError, Result};

/// The variables that have their values so far, in order.
pub struct Scope<'a> {
    pub variables: &'a [Variable],
    pub block: &'a BlockInfo,
    pub values: Vec<String>,
}

/// Where a reference points, if that is among the first `known` variables.
pub fn position(variables: &[Variable], known: usize, reference: &str) -> Result<usize> {
    let name = reference.strip_prefix(REFERENCE);
    let found = variables.iter().position(|each| Some(&*each.name) == name);
    let shown = || name.unwrap_or(reference).chars().take(80).collect();
    match found {
        Some(position) if position < known => Ok(position),
        Some(_) => Err(ContractError::LaterVariable(shown())),
        None => Err(ContractError::UnknownVariable(shown())),
    }
}

/// A formula as what it works on.
pub enum Form<'a> {
    Number(Domain, &'a Operand),
    Truth(&'a str),
    Text(&'a Text),
}

impl Formula {
    pub fn form(&self) -> Form<'_> {
        match self {
            Self::Uint(operand) => Form::Number(Domain::Uint, operand),
            Self::Decimal(operand) => Form::Number(Domain::Decimal, operand),
            Self::Int(operand) | Self::Timestamp(operand) | Self::BlockHeight(operand) => {
                Form::Number(Domain::Int, operand)
            }
            Self::Bool(reference) => Form::Truth(reference),
            Self::String(text) => Form::Text(text),
        }
    }
}

impl Scope<'_> {
    pub fn value(&self, reference: &str) -> Result<&str> {
        Ok(&self.values[position(self.variables, self.values.len(), reference)?])
    }

    pub fn text<'a>(&'a self, text: &'a Text) -> Result<&'a str> {
        match text {
            Text::Simple(text) => Ok(text),
            Text::Ref(reference) => self.value(reference),
        }
    }

    /// Puts each value in as one JSON value of its kind, so that it can change nothing around it.
    pub fn fill(&self, template: &RawValue) -> Result<String> {
        json::fill(template, &|reference| {
            let position = position(self.variables, self.values.len(), reference)?;
            let (variable, value) = (&self.variables[position], &self.values[position]);
            Ok(match variable.kind {
                _ if variable.encode => json::quoted(&Binary::from(value.as_bytes()).to_base64()),
                Kind::Bool | Kind::Json => value.clone(),
                _ => json::quoted(value),
            })
        })
    }

    /// The value that `formula` gives `variable`. JSON that is written out may have references.
    pub fn work_out(&self, variable: &Variable, formula: &Formula) -> Result<String> {
        let text = match formula.form() {
            Form::Number(domain, operand) => domain.write(domain.evaluate(operand, self)?),
            Form::Text(Text::Simple(text)) if variable.kind == Kind::Json => {
                self.fill(json::raw(text)?)?
            }
            Form::Text(text) => self.text(text)?.into(),
            Form::Truth(reference) => self.value(reference)?.into(),
        };
        variable.kind.value(&variable.name, &text)
    }
}
