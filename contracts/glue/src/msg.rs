//! What the dispatcher accepts, written out for the schema.

use cosmwasm_schema::{cw_serde, QueryResponses};

use crate::modules::{about, counter, jar, notes};

/// Any of the modules. One that is left out can never be called.
#[cw_serde]
pub struct InstantiateMsg {
    pub about: Option<about::AboutSetup>,
    pub counter: Option<counter::CounterSetup>,
    pub jar: Option<jar::JarSetup>,
    pub notes: Option<notes::NotesSetup>,
}

#[cw_serde]
pub enum ExecuteMsg {
    /// One number that anyone can change.
    Counter(counter::CounterMsg),
    /// Takes tips for its owner.
    Jar(jar::JarMsg),
    /// Public notes, by author and topic.
    Notes(notes::NotesMsg),
}

#[cw_serde]
#[derive(QueryResponses)]
#[query_responses(nested)]
pub enum QueryMsg {
    About(about::AboutQuery),
    Counter(counter::CounterQuery),
    Jar(jar::JarQuery),
    Notes(notes::NotesQuery),
}

#[cw_serde]
pub struct MigrateMsg {}
