//! The one channel to the proxy. The owner names its far end, and that lets one handshake start.

use activity::packet::check_channel;
use activity::{manager, refuse_funds};
use cosmwasm_std::{
    entry_point, DepsMut, Env, IbcBasicResponse, IbcChannel, IbcChannelCloseMsg,
    IbcChannelConnectMsg, IbcChannelOpenMsg, IbcChannelOpenResponse, MessageInfo, Response,
    Storage,
};

use crate::error::{ContractError, Result};
use crate::msg::{Criterion, Link};
use crate::state::{CRITERION, LINK};

pub(crate) fn connect(
    deps: DepsMut,
    info: &MessageInfo,
    connection_id: String,
    proxy: String,
) -> Result<Response> {
    refuse_funds(info)?;
    if manager::owner(deps.as_ref())? != info.sender {
        return Err(ContractError::NotOwner);
    }
    if matches!(CRITERION.load(deps.storage)?, Criterion::Coins { .. }) {
        return Err(ContractError::NotRemote);
    }
    let link = Link {
        connection_id,
        proxy,
        channel_id: None,
        is_open: false,
    };
    LINK.save(deps.storage, &link)?;
    Ok(Response::new().add_attribute("action", "connect_proxy"))
}

/// The link, if the channel leads where the owner said and the link has the id that is expected.
fn link_of(storage: &dyn Storage, channel: &IbcChannel, id: Option<&String>) -> Result<Link> {
    let fits = |link: &Link| {
        link.channel_id.as_ref() == id
            && link.connection_id == channel.connection_id
            && channel.counterparty_endpoint.port_id == format!("wasm.{}", link.proxy)
    };
    let link = LINK.may_load(storage)?.filter(fits);
    link.ok_or(ContractError::UnexpectedChannel)
}

#[entry_point]
pub fn ibc_channel_open(
    deps: DepsMut,
    _env: Env,
    msg: IbcChannelOpenMsg,
) -> Result<IbcChannelOpenResponse> {
    let IbcChannelOpenMsg::OpenInit { channel } = msg else {
        return Err(ContractError::UnexpectedChannel);
    };
    check_channel(&channel, None)?;
    let mut link = link_of(deps.storage, &channel, None)?;
    link.channel_id = Some(channel.endpoint.channel_id);
    LINK.save(deps.storage, &link)?;
    Ok(None)
}

#[entry_point]
pub fn ibc_channel_connect(
    deps: DepsMut,
    _env: Env,
    msg: IbcChannelConnectMsg,
) -> Result<IbcBasicResponse> {
    let channel = msg.channel();
    check_channel(channel, msg.counterparty_version())?;
    let mut link = link_of(deps.storage, channel, Some(&channel.endpoint.channel_id))?;
    link.is_open = true;
    LINK.save(deps.storage, &link)?;
    Ok(IbcBasicResponse::new().add_attribute("action", "channel_open"))
}

/// Anyone can ask a chain to close a channel, so that is refused for the one in use.
#[entry_point]
pub fn ibc_channel_close(
    deps: DepsMut,
    _env: Env,
    msg: IbcChannelCloseMsg,
) -> Result<IbcBasicResponse> {
    let channel = msg.channel();
    if link_of(deps.storage, channel, Some(&channel.endpoint.channel_id)).is_ok() {
        if matches!(msg, IbcChannelCloseMsg::CloseInit { .. }) {
            return Err(ContractError::NotOwner);
        }
        LINK.remove(deps.storage);
    }
    Ok(IbcBasicResponse::new().add_attribute("action", "channel_closed"))
}
