use activity::packet::VERSION;
use activity_proxy::port::{ibc_channel_open, ibc_packet_receive};
use cosmwasm_std::testing::{
    mock_dependencies, mock_env, mock_ibc_channel_open_init, mock_ibc_channel_open_try,
    mock_ibc_packet_recv, MockApi,
};
use cosmwasm_std::{
    from_json, to_json_binary, ContractResult, IbcOrder, StdAck, SystemResult, WasmQuery,
};
use serde_json::{json, Value};

use crate::world::refused;

fn address(name: &str) -> String {
    MockApi::default().addr_make(name).into()
}

/// On a chain where only `rich` holds anything, and only `good` is a contract.
fn ask(question: Value) -> Result<Value, String> {
    let mut deps = mock_dependencies();
    deps.querier.update_wasm(|query| {
        let WasmQuery::Smart { contract_addr, msg } = query else {
            panic!("{query:?} is not expected");
        };
        let text = String::from_utf8_lossy(msg);
        let held = usize::from(text.contains(&address("rich")));
        let answer = if text.starts_with(r#"{"tokens""#) {
            json!({ "tokens": vec!["1"; held] })
        } else {
            json!(held.to_string())
        };
        SystemResult::Ok(match contract_addr.as_str() {
            "good" => to_json_binary(&answer).into(),
            _ => ContractResult::Err("no such contract".into()),
        })
    });
    let packet = mock_ibc_packet_recv("channel-1", &question).unwrap();
    let response = ibc_packet_receive(deps.as_mut(), mock_env(), packet).unwrap();
    match from_json(response.acknowledgement.unwrap()).unwrap() {
        StdAck::Success(result) => Ok(serde_json::from_slice(&result).unwrap()),
        StdAck::Error(reason) => Err(reason),
    }
}

fn question(holding: &Value, addresses: &[String]) -> Value {
    let chain_id = mock_env().block.chain_id;
    json!({ "did_id": "did", "check": 1, "chain_id": chain_id, "addresses": addresses, "holding": holding })
}

fn holdings(contract: &str) -> [Value; 2] {
    [
        json!({ "nft": { "collection": contract } }),
        json!({ "liquidity": { "pools": contract, "lp_denom": "lp/1" } }),
    ]
}

#[test]
fn it_names_the_first_holder_and_passes_over_foreign_addresses() {
    let addresses = ["kepler1x".into(), address("poor"), address("rich")];
    for holding in holdings("good") {
        assert_eq!(
            ask(question(&holding, &addresses)),
            Ok(json!({ "holder": address("rich") }))
        );
        assert_eq!(
            ask(question(&holding, &addresses[..2])),
            Ok(json!({ "holder": null }))
        );
    }
}

#[test]
fn it_says_why_it_cannot_answer() {
    for holding in holdings("missing") {
        let mut asked = question(&holding, &[address("rich")]);
        refused(ask(asked.clone()), "did not answer");
        asked["chain_id"] = json!("other-1");
        refused(ask(asked), "another chain");
        refused(
            ask(question(&holding, &vec![address("poor"); 11])),
            "too many",
        );
    }
    refused(ask(json!("hello")), "not a question");
}

#[test]
fn it_only_takes_up_an_activitys_handshake() {
    let open = |msg| ibc_channel_open(mock_dependencies().as_mut(), mock_env(), msg);
    open(mock_ibc_channel_open_try(
        "channel-1",
        IbcOrder::Unordered,
        VERSION,
    ))
    .unwrap();
    refused(
        open(mock_ibc_channel_open_try(
            "channel-1",
            IbcOrder::Ordered,
            VERSION,
        )),
        "unordered",
    );
    refused(
        open(mock_ibc_channel_open_init(
            "channel-1",
            IbcOrder::Unordered,
            VERSION,
        )),
        "only answers",
    );
}
