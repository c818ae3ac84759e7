use cosmwasm_std::Binary;
use k256::ecdsa::Signature;
use serde_json::{json, Value};
use smart_account::error::ContractError::NotSigned;

use crate::world::World;

fn is_valid(world: &World, text: &str, signature: &Binary) -> bool {
    let fields = json!({ "data": Binary::from(text.as_bytes()), "signature": signature });
    let answer: Value = world.ask(json!({ "valid_signature": fields }));
    answer["is_valid"].as_bool().unwrap()
}

fn mirrored(signature: &Binary) -> Binary {
    let (r, s) = Signature::from_slice(signature).unwrap().split_scalars();
    Signature::from_scalars(r, -s)
        .unwrap()
        .to_bytes()
        .to_vec()
        .into()
}

#[test]
fn only_the_owners_wallet_signature_is_valid() {
    let world = World::new();
    // Enough of them for both parities of the recovered key.
    for text in (0..8).map(|number| format!("Hello <{number}> é")) {
        assert!(is_valid(&world, &text, &world.owner.sign(&text)));
    }
    for signature in [
        world.owner.sign("Goodbye"),
        world.other.sign("Hello"),
        world.owner.sign_raw(b"Hello"),
        mirrored(&world.owner.sign("Hello")),
        Binary::default(),
        [1; 65].into(),
    ] {
        assert!(!is_valid(&world, "Hello", &signature));
    }
}

#[test]
fn several_signatures_are_answered_one_by_one() {
    let world = World::new();
    let data = [b"a", b"b"].map(Binary::from);
    let signatures = [world.owner.sign("a"), world.owner.sign("a")];
    let query = json!({ "valid_signatures": { "data": data, "signatures": signatures } });
    assert_eq!(
        world.ask::<Value>(query),
        json!({ "are_valid": [true, false] })
    );

    let uneven = json!({ "valid_signatures": { "data": data, "signatures": [] } });
    let error = world
        .app
        .wrap()
        .query_wasm_smart::<Value>(&world.account, &uneven);
    assert!(error.unwrap_err().to_string().contains("SignatureCount"));
}

#[test]
fn an_action_is_no_message_and_has_only_one_signature() {
    let mut world = World::new();
    let mut action = world.payment(1, 1);
    let text = world.text(&action.msgs, 1, action.signed.expires);
    assert!(!is_valid(&world, &text, &action.signed.signature));
    action.signed.signature = mirrored(&action.signed.signature);
    world.assert_refused(&action, NotSigned);
}

#[test]
fn the_standards_are_declared_in_raw_state() {
    let world = World::new();
    for standard in ["crates:cw81", "crates.io:cw82", "crates:cw84"] {
        let key = format!("\0\x14supported_interfaces{standard}");
        let value = world
            .app
            .wrap()
            .query_wasm_raw(&world.account, key.as_bytes());
        assert_eq!(value.unwrap().unwrap(), br#""2.2.1""#);
    }
}
