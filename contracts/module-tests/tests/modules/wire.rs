//! cw-multi-test has no IBC for contracts. Here the client's packets leave as events, and its IBC
//! entry points are reached through `sudo`.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::{
    to_json_string, CosmosMsg, DepsMut, Empty, Env, Event, IbcChannelCloseMsg,
    IbcChannelConnectMsg, IbcChannelOpenMsg, IbcMsg, IbcPacketAckMsg, IbcPacketReceiveMsg,
    IbcPacketTimeoutMsg, MessageInfo, Response,
};
use cw_multi_test::{Contract, ContractWrapper};
use ibc_client::error::Result;
use ibc_client::limits::CALLBACK_GAS;
use ibc_client::msg::ExecuteMsg;
use ibc_client::{contract, handshake, host, settle};

#[cw_serde]
pub enum Ibc {
    Open(IbcChannelOpenMsg),
    Connect(IbcChannelConnectMsg),
    Close(IbcChannelCloseMsg),
    Receive(IbcPacketReceiveMsg),
    Ack(IbcPacketAckMsg),
    Timeout(IbcPacketTimeoutMsg),
}

fn execute(deps: DepsMut, env: Env, info: MessageInfo, msg: ExecuteMsg) -> Result<Response> {
    let mut response = contract::execute(deps, env, info, msg)?;
    for sent in std::mem::take(&mut response.messages) {
        let CosmosMsg::Ibc(packet @ IbcMsg::SendPacket { .. }) = sent.msg else {
            panic!("the client sends only packets");
        };
        let event = Event::new("packet").add_attribute("json", to_json_string(&packet)?);
        response.events.push(event);
    }
    Ok(response)
}

fn sudo(deps: DepsMut, env: Env, msg: Ibc) -> Result<Response> {
    let callbacks = match msg {
        Ibc::Open(msg) => handshake::ibc_channel_open(deps, env, msg).map(|_| vec![])?,
        Ibc::Connect(msg) => handshake::ibc_channel_connect(deps, env, msg)?.messages,
        Ibc::Close(msg) => handshake::ibc_channel_close(deps, env, msg)?.messages,
        Ibc::Ack(msg) => settle::ibc_packet_ack(deps, env, msg)?.messages,
        Ibc::Timeout(msg) => settle::ibc_packet_timeout(deps, env, msg)?.messages,
        Ibc::Receive(msg) => {
            let received = host::ibc_packet_receive(deps, env, msg).unwrap();
            assert!(received.messages.iter().all(|one| one.gas_limit.is_some()));
            return Ok(Response::new()
                .set_data(received.acknowledgement.unwrap())
                .add_submessages(received.messages));
        }
    };
    assert!(callbacks
        .iter()
        .all(|one| one.gas_limit == Some(CALLBACK_GAS)));
    Ok(Response::new().add_submessages(callbacks))
}

pub fn client_code() -> Box<dyn Contract<Empty>> {
    let code = ContractWrapper::new(execute, contract::instantiate, contract::query);
    Box::new(code.with_reply(contract::reply).with_sudo(sudo))
}
