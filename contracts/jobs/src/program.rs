//! A job's variables, conditions and messages. `lib/jobs/engine` in the app follows the same rules.

mod check;
mod condition;
mod json;
mod kind;
mod number;
mod scope;
mod selector;
mod syntax;
mod variables;

use cosmwasm_std::{BlockInfo, QuerierWrapper};
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;

use crate::error::{at_most, invalid, ContractError, Result};
use crate::msg::{Execution, ExternalInput, VerdictResponse};
use scope::Scope;
use syntax::{Condition, Source, Variable};
pub use variables::ask;

const MAX_PROGRAM_BYTES: usize = 20_000;

pub struct Program {
    variables: Vec<Variable>,
    executions: Vec<(Condition, Box<RawValue>)>,
    terminate: Option<Condition>,
}

fn parse<Part: DeserializeOwned>(text: &str) -> Result<Part> {
    serde_json::from_str(text).map_err(|error| match error.to_string() {
        words if words.starts_with("recursion limit") => ContractError::TooDeep(check::MAX_DEPTH),
        words => invalid(words),
    })
}

impl Program {
    pub fn read(vars: &str, executions: &[Execution], terminate: Option<&str>) -> Result<Self> {
        let variables: Vec<syntax::Tagged> = parse(vars)?;
        Ok(Self {
            variables: variables.into_iter().map(Variable::from).collect(),
            executions: executions
                .iter()
                .map(|each| Ok((parse(&each.condition)?, parse(&each.msgs)?)))
                .collect::<Result<_>>()?,
            terminate: terminate.map(parse).transpose()?,
        })
    }

    /// For a job that is not yet stored: refuses every mistake that shows without asking the chain.
    pub fn checked(
        vars: &str,
        executions: &[Execution],
        terminate: Option<&str>,
        recurring: bool,
    ) -> Result<Self> {
        let parts = executions
            .iter()
            .map(|each| each.condition.len() + each.msgs.len());
        let size = vars.len() + terminate.map_or(0, str::len) + parts.sum::<usize>();
        at_most(size, MAX_PROGRAM_BYTES, "bytes in a job")?;
        let program = Self::read(vars, executions, terminate)?;
        check::program(&program, recurring)?;
        Ok(program)
    }

    pub fn has_external(&self) -> bool {
        self.variables
            .iter()
            .any(|variable| matches!(variable.source, Source::External(_)))
    }

    pub fn verdict(
        &self,
        querier: QuerierWrapper,
        block: &BlockInfo,
        inputs: &[ExternalInput],
    ) -> Result<VerdictResponse> {
        let scope = variables::resolve(&self.variables, querier, block, inputs)?;
        let terminates = self.terminates(&scope)?;
        let (mut execution, mut msgs) = (None, None);
        for (position, (condition, messages)) in (0..).zip(&self.executions) {
            if !terminates && condition.holds(&scope)? {
                (execution, msgs) = (Some(position), Some(scope.fill(messages)?));
                break;
            }
        }
        Ok(VerdictResponse {
            values: scope.values,
            terminates,
            execution,
            msgs,
        })
    }

    fn terminates(&self, scope: &Scope) -> Result<bool> {
        self.terminate
            .as_ref()
            .map_or(Ok(false), |condition| condition.holds(scope))
    }

    /// Whether the stop condition is known to hold with no external input.
    pub fn terminates_unaided(&self, querier: QuerierWrapper, block: &BlockInfo) -> bool {
        self.terminate.is_some()
            && variables::resolve(&self.variables, querier, block, &[])
                .and_then(|scope| self.terminates(&scope))
                .unwrap_or(false)
    }

    /// `vars` with the values that the next run starts from. Every update sees this run's values.
    pub fn next_vars(
        &self,
        vars: &str,
        block: &BlockInfo,
        values: Vec<String>,
        succeeded: bool,
    ) -> Result<String> {
        let scope = Scope {
            variables: &self.variables,
            block,
            values,
        };
        let next = self
            .variables
            .iter()
            .zip(&scope.values)
            .map(|(variable, value)| variables::next(variable, value, &scope, succeeded))
            .collect::<Result<Vec<_>>>()?;
        let vars = json::with_values(vars, next)?;
        at_most(vars.len(), 2 * MAX_PROGRAM_BYTES, "bytes of variables")?;
        Ok(vars)
    }
}
