//! The voter's chain: requests go out through the client, and tallies come back in callbacks.

use cosmwasm_std::{
    ensure, from_json, to_json_binary, wasm_execute, Addr, DepsMut, Empty, Env, Response, Storage,
};
use module_interface::{
    AnyQuery, CallbackInfo, CallbackResult, ClientMsg, ClientQuery, IbcQuery, IbcResponseMsg,
    ModuleIbcAction, ModuleInfo, ModuleVersion, NextMessageId,
};

use crate::error::{ContractError, Result};
use crate::msg::{Context, RemoteMsg};
use crate::state::{Tally, CONFIG, SENT, TALLIES};
use crate::{MODULE_NAME, NAMESPACE};

/// The limits of the polls contract.
const MAX_ID_CHARS: usize = 64;
const MAX_OPTION_CHARS: usize = 100;

fn fits(text: &str, most: usize) -> bool {
    !text.trim().is_empty() && text.chars().nth(most).is_none()
}

/// One request, noted under its sender by the id that the client is about to give it.
pub struct Asking {
    client: Addr,
    id: u64,
    context: Context,
    timeout_seconds: Option<u32>,
}

impl Asking {
    pub fn begin(
        deps: DepsMut,
        sender: Addr,
        host_chain: String,
        timeout_seconds: Option<u32>,
    ) -> Result<Self> {
        let client = CONFIG.load(deps.storage)?.client;
        let NextMessageId { id } = deps
            .querier
            .query_wasm_smart(&client, &ClientQuery::NextMessageId {})?;
        SENT.save(deps.storage, (&sender, id), &Empty {})?;
        Ok(Self {
            client,
            id,
            context: Context { sender, host_chain },
            timeout_seconds,
        })
    }

    pub fn vote(
        self,
        env: &Env,
        poll_id: String,
        vote: String,
        version: Option<ModuleVersion>,
    ) -> Result<Response> {
        ensure!(fits(&poll_id, MAX_ID_CHARS), ContractError::PollId);
        ensure!(fits(&vote, MAX_OPTION_CHARS), ContractError::Option);
        let msg = RemoteMsg::Vote {
            voter: self.context.sender.to_string(),
            poll_id,
            vote,
            turn: (env.block.time, self.id),
        };
        self.act("vote", &msg, version)
    }

    pub fn read_tally(self, poll_id: String, version: Option<ModuleVersion>) -> Result<Response> {
        ensure!(fits(&poll_id, MAX_ID_CHARS), ContractError::PollId);
        self.act("read_tally", &RemoteMsg::ReadTally { poll_id }, version)
    }

    pub fn query(self, query: AnyQuery) -> Result<Response> {
        self.send("send_query", |host_chain, callback_info| {
            ClientMsg::IbcQuery(IbcQuery {
                host_chain,
                query,
                callback_info,
                timeout_seconds: self.timeout_seconds,
            })
        })
    }

    fn act(&self, name: &str, msg: &RemoteMsg, version: Option<ModuleVersion>) -> Result<Response> {
        let msg = to_json_binary(msg)?;
        self.send(name, |host_chain, callback_info| {
            ClientMsg::ModuleIbcAction(ModuleIbcAction {
                host_chain,
                target_module: ModuleInfo {
                    namespace: NAMESPACE.into(),
                    name: MODULE_NAME.into(),
                    version: version.unwrap_or(ModuleVersion::Latest),
                },
                msg,
                callback_info: Some(callback_info),
                timeout_seconds: self.timeout_seconds,
            })
        })
    }

    fn send(
        &self,
        name: &str,
        build: impl FnOnce(String, CallbackInfo) -> ClientMsg,
    ) -> Result<Response> {
        let callback_info = CallbackInfo {
            id: name.into(),
            msg: Some(to_json_binary(&self.context)?),
        };
        let msg = build(self.context.host_chain.clone(), callback_info);
        Ok(Response::new()
            .add_attribute("action", name)
            .add_message(wasm_execute(&self.client, &msg, vec![])?))
    }
}

/// Keeps a tally that has come back, unless a later one came first.
pub fn take_callback(storage: &mut dyn Storage, callback: IbcResponseMsg) -> Result<Response> {
    let Context { sender, host_chain } = from_json(callback.msg.unwrap_or_default())?;
    if let CallbackResult::Execute {
        initiator_msg,
        result: Ok(executed),
    } = callback.result
    {
        let (RemoteMsg::Vote { poll_id, .. } | RemoteMsg::ReadTally { poll_id }) =
            from_json(initiator_msg)?;
        let data = executed.result.into_iter().find_map(|each| each.data);
        let tally: Tally = from_json(data.unwrap_or_default())?;
        let key = (host_chain.as_str(), poll_id.as_str());
        let is_newer = |kept: Tally| (tally.time, tally.reading) > (kept.time, kept.reading);
        if TALLIES.may_load(storage, key)?.is_none_or(is_newer) {
            TALLIES.save(storage, key, &tally)?;
        }
    }
    Ok(Response::new()
        .add_attribute("action", "ibc_callback")
        .add_attribute("id", callback.id)
        .add_attribute("sender", sender))
}
