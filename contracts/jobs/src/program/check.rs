//! The mistakes that show without asking the chain.

use cosmwasm_std::ensure;
use serde_json::value::RawValue;

use super::json::{self, Object, REFERENCE};
use super::kind::Kind;
use super::number::Domain;
use super::scope::{position, Form};
use super::selector::steps;
use super::syntax::{
    Arithmetic, Condition, ExternalExpr, Formula, Operand, Source, Test, Text, Variable,
};
use super::Program;
use crate::error::{at_most, invalid, ContractError, Result};

/// Of a condition, and of each formula.
pub const MAX_DEPTH: usize = 8;

/// The first `known` variables can be referred to.
#[derive(Clone, Copy)]
struct Names<'a> {
    variables: &'a [Variable],
    known: usize,
}

fn deeper(depth: usize) -> Result<usize> {
    ensure!(depth < MAX_DEPTH, ContractError::TooDeep(MAX_DEPTH));
    Ok(depth + 1)
}

impl Names<'_> {
    fn reference(
        self,
        reference: &str,
        noun: &'static str,
        fits: impl Fn(Kind) -> bool,
    ) -> Result<()> {
        let variable = &self.variables[position(self.variables, self.known, reference)?];
        ensure!(
            fits(variable.kind),
            ContractError::WrongKind(variable.name.clone(), noun)
        );
        Ok(())
    }

    fn template(self, template: &RawValue) -> Result<()> {
        let check = |reference: &str| position(self.variables, self.known, reference);
        json::fill(template, &|reference| check(reference).map(|_| "0".into())).map(drop)
    }

    fn operand(self, domain: Domain, operand: &Operand, depth: usize) -> Result<()> {
        let depth = deeper(depth)?;
        match operand {
            Operand::Simple(text) => domain.literal(text).map(drop),
            Operand::Ref(reference) => self.reference(reference, domain.noun(), |kind| {
                kind.domain().is_some() && (kind != Kind::Decimal || domain == Domain::Decimal)
            }),
            Operand::Env(_) => Ok(()),
            Operand::Fn { right, .. } => self.operand(domain, right, depth),
            Operand::Expr(pair) => {
                self.operand(domain, &pair.left, depth)?;
                self.operand(domain, &pair.right, depth)?;
                match (&pair.op, &pair.right) {
                    (Arithmetic::Div | Arithmetic::Mod, Operand::Simple(text))
                        if domain.literal(text)?.is_zero() =>
                    {
                        Err(ContractError::DivisionByZero)
                    }
                    _ => Ok(()),
                }
            }
        }
    }

    fn text(self, text: &Text) -> Result<()> {
        match text {
            Text::Simple(text) if text.contains(REFERENCE) => Err(ContractError::PartialReference),
            Text::Simple(_) => Ok(()),
            Text::Ref(reference) => self.reference(reference, "text", |kind| kind != Kind::Json),
        }
    }

    fn truth(self, reference: &str) -> Result<()> {
        self.reference(reference, Kind::Bool.noun(), |kind| kind == Kind::Bool)
    }

    fn formula(self, Variable { kind, name, .. }: &Variable, formula: &Formula) -> Result<()> {
        let is_any = matches!(kind, Kind::String | Kind::Json);
        let wrong = ContractError::WrongKind(name.clone(), kind.noun());
        match formula.form() {
            Form::Number(domain, operand) => {
                ensure!(is_any || kind.domain().is_some(), wrong);
                self.operand(domain, operand, 0)
            }
            Form::Truth(reference) => {
                ensure!(is_any || *kind == Kind::Bool, wrong);
                self.truth(reference)
            }
            Form::Text(Text::Simple(text)) if *kind == Kind::Json => {
                kind.value(name, text)?;
                self.template(json::raw(text)?)
            }
            Form::Text(text) => {
                self.text(text)?;
                match text {
                    Text::Simple(text) => kind.value(name, text).map(drop),
                    Text::Ref(_) => Ok(()),
                }
            }
        }
    }

    fn condition(self, condition: &Condition, depth: usize) -> Result<()> {
        let depth = deeper(depth)?;
        let (domain, pair) = match condition {
            Condition::And(parts) | Condition::Or(parts) => {
                return parts
                    .iter()
                    .try_for_each(|part| self.condition(part, depth))
            }
            Condition::Not(part) => return self.condition(part, depth),
            Condition::Expr(Test::Bool(reference)) => return self.truth(reference),
            Condition::Expr(Test::String(pair)) => {
                return self.text(&pair.left).and(self.text(&pair.right))
            }
            Condition::Expr(
                Test::Timestamp { comparator, .. } | Test::BlockHeight { comparator, .. },
            ) => return Domain::Uint.literal(comparator).map(drop),
            Condition::Expr(Test::Uint(pair)) => (Domain::Uint, pair),
            Condition::Expr(Test::Int(pair)) => (Domain::Int, pair),
            Condition::Expr(Test::Decimal(pair)) => (Domain::Decimal, pair),
        };
        self.operand(domain, &pair.left, 0)?;
        self.operand(domain, &pair.right, 0)
    }

    fn external(self, expr: &ExternalExpr) -> Result<()> {
        ensure!(
            expr.url.starts_with("https://") || expr.url.starts_with("http://"),
            invalid("a URL starts with https://")
        );
        let headers = expr.headers.iter().flatten();
        let mut texts = headers
            .flat_map(|(key, value)| [key, value])
            .chain([&expr.url]);
        ensure!(
            !texts.any(|text| text.contains(REFERENCE)),
            ContractError::PartialReference
        );
        steps(&expr.selector)?;
        match expr.body.as_ref().filter(|body| body.contains(REFERENCE)) {
            Some(body) => self.template(json::raw(body).or(Err(ContractError::PartialReference))?),
            None => Ok(()),
        }
    }

    /// Checks the variable after the known ones.
    fn variable(self, recurring: bool) -> Result<()> {
        let variable = &self.variables[self.known];
        let name = &variable.name;
        let is_plain = |each: char| each.is_ascii_alphanumeric() || "_-".contains(each);
        ensure!(
            (1..=64).contains(&name.len()) && name.chars().all(is_plain),
            invalid("a variable's name has 1 to 64 letters, digits, - and _")
        );
        ensure!(
            self.variables[..self.known]
                .iter()
                .all(|other| other.name != *name),
            ContractError::DuplicateVariable(name.clone())
        );
        if let Some(value) = &variable.value {
            variable.kind.value(name, value)?;
        }
        match &variable.source {
            Source::Static(Some(formula)) => self.formula(variable, formula)?,
            Source::Static(None) => {
                ensure!(
                    variable.value.is_some(),
                    invalid(format!("{name} has no value"))
                )
            }
            Source::Query(expr) => steps(&expr.selector).and(self.template(&expr.query))?,
            Source::External(expr) => self.external(expr)?,
        }

        let Some(update) = &variable.update_fn else {
            return Ok(());
        };
        ensure!(
            !variable.reinitialize,
            ContractError::UpdateAndReinitialize(name.clone())
        );
        ensure!(
            recurring,
            ContractError::UpdateWithoutRecurring(name.clone())
        );
        let with_itself = Names {
            known: self.known + 1,
            ..self
        };
        [&update.on_success, &update.on_error]
            .into_iter()
            .flatten()
            .try_for_each(|formula| with_itself.formula(variable, formula))
    }
}

fn messages(msgs: &RawValue) -> Result<()> {
    let is_known = |key: &String| ["generic", "ibc_transfer", "withdraw_assets"].contains(&&**key);
    let is_message = |message: &Object| message.len() == 1 && message.keys().all(is_known);
    let list: Vec<Object> = serde_json::from_str(msgs.get()).unwrap_or_default();
    ensure!(
        !list.is_empty() && list.iter().all(is_message),
        invalid("msgs is a list of generic, ibc_transfer and withdraw_assets messages")
    );
    at_most(list.len(), 10, "messages")
}

pub fn program(program: &Program, recurring: bool) -> Result<()> {
    let variables = &program.variables;
    at_most(variables.len(), 16, "variables")?;
    at_most(program.executions.len(), 5, "executions")?;
    ensure!(
        !program.executions.is_empty(),
        invalid("it has no execution")
    );
    for known in 0..variables.len() {
        Names { variables, known }.variable(recurring)?;
    }
    let names = Names {
        variables,
        known: variables.len(),
    };
    for (condition, msgs) in &program.executions {
        names.condition(condition, 0)?;
        messages(msgs)?;
        names.template(msgs)?;
    }
    program
        .terminate
        .iter()
        .try_for_each(|each| names.condition(each, 0))
}
