//! A map whose keys have two parts.

use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{to_json_binary, Addr, Binary, Deps, DepsMut, MessageInfo, Response};
use cw_storage_plus::Map;

use crate::dispatch::{refuse_funds, Module, Outcome};
use crate::error::ContractError;

const NOTES: Map<(&Addr, &str), String> = Map::new("notes");

const MAX_TOPIC: usize = 64;
const MAX_TEXT: usize = 280;

#[cw_serde]
pub struct NotesSetup {}

#[cw_serde]
pub enum NotesMsg {
    /// Replaces the sender's note on that topic.
    Write {
        topic: String,
        text: String,
    },
    Erase {
        topic: String,
    },
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum NotesQuery {
    #[returns(Option<String>)]
    Note { author: String, topic: String },
}

fn fits(text: &str, most: usize) -> bool {
    (1..=most).contains(&text.chars().count())
}

pub(crate) struct Notes;

impl Module for Notes {
    type Setup = NotesSetup;
    type Msg = NotesMsg;
    type Query = NotesQuery;

    fn instantiate(_: DepsMut, _: &MessageInfo, _: NotesSetup) -> Outcome<()> {
        Ok(())
    }

    fn execute(deps: DepsMut, info: MessageInfo, msg: NotesMsg) -> Outcome {
        refuse_funds(&info)?;
        match msg {
            NotesMsg::Write { topic, text } => {
                if !fits(&topic, MAX_TOPIC) || !fits(&text, MAX_TEXT) {
                    return Err(ContractError::NoteLength);
                }
                NOTES.save(deps.storage, (&info.sender, &topic), &text)?;
            }
            NotesMsg::Erase { topic } => {
                if !NOTES.has(deps.storage, (&info.sender, &topic)) {
                    return Err(ContractError::NoNote);
                }
                NOTES.remove(deps.storage, (&info.sender, &topic));
            }
        }
        Ok(Response::new().add_attribute("author", info.sender))
    }

    fn query(deps: Deps, NotesQuery::Note { author, topic }: NotesQuery) -> Outcome<Binary> {
        let author = deps.api.addr_validate(&author)?;
        let note = NOTES.may_load(deps.storage, (&author, &topic))?;
        Ok(to_json_binary(&note)?)
    }
}
