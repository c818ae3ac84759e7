//! Abstract's module data, under the key that Abstract has used since 0.24.

use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{to_json_binary, Binary, Deps, DepsMut, MessageInfo, StdResult, Storage};
use cw_storage_plus::Item;

use crate::contract::{NAME, VERSION};
use crate::dispatch::{Module, Outcome};

const DATA: Item<ModuleData> = Item::new("mod");

#[cw_serde]
pub struct Dependency {
    pub id: String,
    /// Semver comparators, such as ^1.0.
    pub version_req: Vec<String>,
}

#[cw_serde]
pub struct ModuleData {
    pub module: String,
    pub version: String,
    pub dependencies: Vec<Dependency>,
    pub metadata: Option<String>,
}

/// What the contract declares of itself. Nothing checks it.
#[cw_serde]
pub struct AboutSetup {
    pub dependencies: Vec<Dependency>,
    pub metadata: Option<String>,
}

#[cw_serde]
pub enum AboutMsg {}

#[cw_serde]
#[derive(QueryResponses)]
pub enum AboutQuery {
    #[returns(ModuleData)]
    ModuleData {},
}

pub(crate) fn record_version(storage: &mut dyn Storage) -> StdResult<()> {
    let Some(data) = DATA.may_load(storage)? else {
        return Ok(());
    };
    let version = VERSION.into();
    DATA.save(storage, &ModuleData { version, ..data })
}

pub(crate) struct About;

impl Module for About {
    type Setup = AboutSetup;
    type Msg = AboutMsg;
    type Query = AboutQuery;

    fn instantiate(deps: DepsMut, _: &MessageInfo, setup: AboutSetup) -> Outcome<()> {
        let data = ModuleData {
            module: NAME.into(),
            version: VERSION.into(),
            dependencies: setup.dependencies,
            metadata: setup.metadata,
        };
        Ok(DATA.save(deps.storage, &data)?)
    }

    fn execute(_: DepsMut, _: MessageInfo, msg: AboutMsg) -> Outcome {
        match msg {}
    }

    fn query(deps: Deps, AboutQuery::ModuleData {}: AboutQuery) -> Outcome<Binary> {
        Ok(to_json_binary(&DATA.load(deps.storage)?)?)
    }
}
