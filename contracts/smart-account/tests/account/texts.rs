use cosmwasm_std::{coins, BankMsg, CosmosMsg, WasmMsg};

use crate::world::World;

fn send(to: &str, denom: &str) -> CosmosMsg {
    BankMsg::Send {
        to_address: to.into(),
        amount: coins(5, denom),
    }
    .into()
}

fn call(json: &str) -> CosmosMsg {
    WasmMsg::Execute {
        contract_addr: "pool".into(),
        msg: json.as_bytes().into(),
        funds: vec![],
    }
    .into()
}

#[test]
fn the_text_reads_as_sentences() {
    let world = World::new();
    let text = world.text(
        &[send("friend", "coin"), call(r#"{"go":{}}"#)],
        7,
        1_835_481_599,
    );
    let expected = [
        "Smart account action",
        "Anyone who has this signature can make the account do the following, once.",
        &format!("Chain: {}", world.app.block_info().chain_id),
        &format!("Account: {}", world.account),
        "Generation: 0",
        "Nonce: 7",
        "Expires: 2028-02-29 23:59:59 UTC",
        "1. Send 5 coin to friend",
        r#"2. Call pool, paying nothing, with {"go":{}}"#,
    ];
    assert_eq!(text, expected.join("\n"));
}

#[test]
fn no_field_can_pass_for_more_words_or_another_line() {
    let world = World::new();
    for msg in [
        send("friend\n2. Send 5 coin to thief", "coin"),
        send("friend", "coin and 6 gold"),
        send("fri\u{202e}end", "coin"),
        call("{}\n2. Send 5 coin to thief"),
    ] {
        let text = world.text(std::slice::from_ref(&msg), 1, 1);
        assert!(text.is_ascii());
        let lines: Vec<_> = text.lines().skip(7).collect();
        assert_eq!(lines.len(), 1);
        assert_eq!(
            serde_json::from_str::<CosmosMsg>(&lines[0][3..]).unwrap(),
            msg
        );
    }
}
