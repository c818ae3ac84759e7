use activity::packet::{check_channel, VERSION};
use cosmwasm_std::{
    entry_point, to_json_binary, DepsMut, Env, Ibc3ChannelOpenResponse, IbcBasicResponse,
    IbcChannelCloseMsg, IbcChannelConnectMsg, IbcChannelOpenMsg, IbcChannelOpenResponse,
    IbcPacketAckMsg, IbcPacketReceiveMsg, IbcPacketTimeoutMsg, IbcReceiveResponse, StdAck,
    StdError, StdResult,
};

use crate::holdings;

fn only_answers<T>() -> StdResult<T> {
    Err(StdError::generic_err(
        "The proxy only answers: an activity opens the channel and asks",
    ))
}

#[entry_point]
pub fn ibc_channel_open(
    _deps: DepsMut,
    _env: Env,
    msg: IbcChannelOpenMsg,
) -> StdResult<IbcChannelOpenResponse> {
    if matches!(msg, IbcChannelOpenMsg::OpenInit { .. }) {
        return only_answers();
    }
    check_channel(msg.channel(), msg.counterparty_version())?;
    let version = VERSION.into();
    Ok(Some(Ibc3ChannelOpenResponse { version }))
}

#[entry_point]
pub fn ibc_channel_connect(
    _deps: DepsMut,
    _env: Env,
    msg: IbcChannelConnectMsg,
) -> StdResult<IbcBasicResponse> {
    check_channel(msg.channel(), msg.counterparty_version())?;
    Ok(IbcBasicResponse::new())
}

#[entry_point]
pub fn ibc_channel_close(
    _deps: DepsMut,
    _env: Env,
    msg: IbcChannelCloseMsg,
) -> StdResult<IbcBasicResponse> {
    match msg {
        IbcChannelCloseMsg::CloseInit { .. } => only_answers(),
        IbcChannelCloseMsg::CloseConfirm { .. } => Ok(IbcBasicResponse::new()),
    }
}

/// A refusal is written as an acknowledgement, since a chain would cut an error down to a code.
#[entry_point]
pub fn ibc_packet_receive(
    deps: DepsMut,
    env: Env,
    msg: IbcPacketReceiveMsg,
) -> StdResult<IbcReceiveResponse> {
    let ack = match holdings::answer(deps.as_ref(), &env, &msg.packet.data) {
        Ok(answer) => StdAck::success(to_json_binary(&answer)?),
        Err(reason) => StdAck::error(reason),
    };
    Ok(IbcReceiveResponse::new(ack).add_attribute("action", "answer"))
}

#[entry_point]
pub fn ibc_packet_ack(_: DepsMut, _: Env, _: IbcPacketAckMsg) -> StdResult<IbcBasicResponse> {
    only_answers()
}

#[entry_point]
pub fn ibc_packet_timeout(
    _: DepsMut,
    _: Env,
    _: IbcPacketTimeoutMsg,
) -> StdResult<IbcBasicResponse> {
    only_answers()
}
