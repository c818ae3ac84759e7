use cosmwasm_std::{Deps, DepsMut, Env, Response, StdResult};

use crate::{
    checks, settings, CheckActivityStatusResponse, DescriptionResponse, NameResponse, ScoreResponse,
};

pub trait ActivityExecute<T> {
    type Err: ToString;

    /// [`crate::execute`] calls this only for the sender's own DID, and only until it is done.
    fn perform_activity(
        &self,
        deps: DepsMut,
        env: Env,
        did_id: String,
        activity_params: T,
    ) -> Result<Response, Self::Err>;
}

/// By default each answers from what [`crate::instantiate`] and [`checks::record`] have stored.
pub trait ActivityQuery {
    fn name(&self, deps: Deps) -> StdResult<NameResponse> {
        let activity_name = settings(deps.storage)?.name;
        Ok(NameResponse { activity_name })
    }

    fn score(&self, deps: Deps) -> StdResult<ScoreResponse> {
        let activity_score = settings(deps.storage)?.score;
        Ok(ScoreResponse { activity_score })
    }

    fn description(&self, deps: Deps) -> StdResult<DescriptionResponse> {
        Ok(DescriptionResponse {
            activity_description: settings(deps.storage)?.description,
        })
    }

    fn check_activity_status(
        &self,
        deps: Deps,
        did_id: String,
    ) -> StdResult<CheckActivityStatusResponse> {
        Ok(CheckActivityStatusResponse {
            is_activity_completed: checks::is_done(deps.storage, &did_id)?,
        })
    }
}
