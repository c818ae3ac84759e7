//! Anyone can send a handshake's messages. So one starts only with the owner's leave, and every
//! step is held to the connection and the port that the owner named.

use cosmwasm_std::{
    ensure, entry_point, DepsMut, Env, Ibc3ChannelOpenResponse, IbcBasicResponse, IbcChannel,
    IbcChannelCloseMsg, IbcChannelConnectMsg, IbcChannelOpenMsg, IbcChannelOpenResponse, IbcOrder,
    Storage,
};

use crate::error::{ContractError, Result};
use crate::hosts;
use crate::state::{Host, CHANNELS};

pub const VERSION: &str = "orrery-modules-1";

fn host_of(storage: &dyn Storage, channel: &IbcChannel) -> Result<Host> {
    let port = &channel.counterparty_endpoint.port_id;
    hosts::at(storage, &channel.connection_id, port)
}

fn check_kind(channel: &IbcChannel, their_version: Option<&str>) -> Result<()> {
    let version = their_version.unwrap_or(&channel.version);
    ensure!(
        channel.order == IbcOrder::Unordered && version == VERSION,
        ContractError::ChannelKind
    );
    Ok(())
}

#[entry_point]
pub fn ibc_channel_open(
    deps: DepsMut,
    _env: Env,
    msg: IbcChannelOpenMsg,
) -> Result<IbcChannelOpenResponse> {
    let mut host = host_of(deps.storage, msg.channel())?;
    check_kind(msg.channel(), msg.counterparty_version())?;
    if matches!(msg, IbcChannelOpenMsg::OpenInit { .. }) {
        ensure!(host.handshake_allowed, ContractError::HandshakeNotAllowed);
        host.handshake_allowed = false;
        hosts::save(deps.storage, &host)?;
    }
    let version = VERSION.into();
    Ok(Some(Ibc3ChannelOpenResponse { version }))
}

/// Earlier channels go on receiving, so both owners may start a handshake at once.
#[entry_point]
pub fn ibc_channel_connect(
    deps: DepsMut,
    _env: Env,
    msg: IbcChannelConnectMsg,
) -> Result<IbcBasicResponse> {
    let channel = msg.channel();
    let mut host = host_of(deps.storage, channel)?;
    check_kind(channel, msg.counterparty_version())?;
    let id = &channel.endpoint.channel_id;
    CHANNELS.save(deps.storage, id, &channel.connection_id)?;
    host.channel_id = Some(id.clone());
    hosts::save(deps.storage, &host)?;
    Ok(IbcBasicResponse::new().add_attribute("action", "channel_connect"))
}

#[entry_point]
pub fn ibc_channel_close(
    deps: DepsMut,
    _env: Env,
    msg: IbcChannelCloseMsg,
) -> Result<IbcBasicResponse> {
    let IbcChannelCloseMsg::CloseConfirm { channel } = msg else {
        return Err(ContractError::CannotClose);
    };
    let id = &channel.endpoint.channel_id;
    CHANNELS.remove(deps.storage, id);
    if let Ok(mut host) = host_of(deps.storage, &channel) {
        host.channel_id.take_if(|current| current == id);
        hosts::save(deps.storage, &host)?;
    }
    Ok(IbcBasicResponse::new().add_attribute("action", "channel_close"))
}
