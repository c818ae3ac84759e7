use std::collections::btree_map::{BTreeMap, Entry};

use cosmwasm_std::{BlockInfo, ContractResult, QuerierWrapper, SystemError, SystemResult};

use super::scope::Scope;
use super::selector::select;
use super::syntax::{Source, Variable};
use crate::error::{at_most, ContractError, Result};
use crate::msg::ExternalInput;

const MAX_ANSWER_BYTES: usize = 100_000;

/// The chain's answer as JSON text. An empty one, as for an absent raw key, is `null`.
pub fn ask(querier: QuerierWrapper, name: &str, query: &str) -> Result<String> {
    let failed = |why: String| ContractError::QueryFailed(name.into(), why);
    let answer = match querier.raw_query(query.as_bytes()) {
        SystemResult::Ok(ContractResult::Ok(answer)) => answer,
        SystemResult::Ok(ContractResult::Err(why)) => return Err(failed(why)),
        SystemResult::Err(SystemError::UnsupportedRequest { .. }) => {
            return Err(ContractError::QueryNotSupported(name.into()))
        }
        SystemResult::Err(error) => return Err(failed(error.to_string())),
    };
    at_most(answer.len(), MAX_ANSWER_BYTES, "bytes in an answer")?;
    if answer.is_empty() {
        return Ok("null".into());
    }
    String::from_utf8(answer.into()).map_err(|_| failed("its answer is not JSON".into()))
}

fn check_inputs(variables: &[Variable], inputs: &[ExternalInput]) -> Result<()> {
    for (position, ExternalInput { name, .. }) in inputs.iter().enumerate() {
        let is_external =
            |each: &Variable| each.name == *name && matches!(each.source, Source::External(_));
        let is_repeat = inputs[..position].iter().any(|other| other.name == *name);
        if is_repeat || !variables.iter().any(is_external) {
            return Err(ContractError::UnexpectedInput(
                name.chars().take(80).collect(),
            ));
        }
    }
    Ok(())
}

/// Gives every variable its value, in order. One that has a value keeps it, unless it reinitialises.
pub fn resolve<'a>(
    variables: &'a [Variable],
    querier: QuerierWrapper,
    block: &'a BlockInfo,
    inputs: &[ExternalInput],
) -> Result<Scope<'a>> {
    check_inputs(variables, inputs)?;
    let mut answers = BTreeMap::new();
    let mut scope = Scope {
        variables,
        block,
        values: vec![],
    };
    for variable in variables {
        let Variable { kind, name, .. } = variable;
        let kept = variable.value.as_ref().filter(|_| !variable.reinitialize);
        let value = match (kept, &variable.source) {
            (Some(value), _) => kind.value(name, value)?,
            (_, Source::Static(Some(formula))) => scope.work_out(variable, formula)?,
            (_, Source::Static(None)) => {
                kind.value(name, variable.value.as_deref().unwrap_or(""))?
            }
            (_, Source::Query(expr)) => {
                let answer: &String = match answers.entry(scope.fill(&expr.query)?) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(new) => {
                        let answer = ask(querier, name, new.key())?;
                        new.insert(answer)
                    }
                };
                kind.selected(name, select(answer, &expr.selector)?)?
            }
            (_, Source::External(_)) => {
                let given = inputs.iter().find(|input| input.name == *name);
                let given = given.ok_or_else(|| ContractError::MissingInput(name.clone()))?;
                kind.value(name, &given.input)?
            }
        };
        scope.values.push(value);
    }
    Ok(scope)
}

/// What a variable keeps after a run. One that reinitialises keeps nothing.
pub fn next(
    variable: &Variable,
    value: &str,
    scope: &Scope,
    succeeded: bool,
) -> Result<Option<String>> {
    let update = variable
        .update_fn
        .as_ref()
        .and_then(|update| match succeeded {
            true => update.on_success.as_ref(),
            false => update.on_error.as_ref(),
        });
    match update {
        Some(formula) => scope.work_out(variable, formula).map(Some),
        None => Ok((!variable.reinitialize).then(|| value.into())),
    }
}
