use bech32::Bech32m;
use cosmwasm_std::Addr;
use serde_json::json;

use crate::world::{did_of, refused, Holder, World, FAR};

#[test]
fn a_did_is_created_once_and_found_by_its_addresses() {
    let mut world = World::new();
    let (ann, far) = (world.member("ann"), Holder::new(1, "halley"));
    refused(
        world.manage(&ann, json!({ "create_did": {} })),
        "already linked",
    );
    world.link(&ann, FAR, &far, 0).unwrap();

    let find = |world: &World, by| world.ask(&world.manager, json!({ "did_id_by_address": by }));
    let by_far = json!({ "address": far.address, "chain_id": FAR });
    let found = json!({ "did_id": did_of(&ann) });
    assert_eq!(find(&world, json!({ "address": ann })).unwrap(), found);
    assert_eq!(find(&world, by_far.clone()).unwrap(), found);
    world.unlink(&ann, FAR, &far.address).unwrap();
    refused(find(&world, by_far), "DID not found");
}

#[test]
fn someone_elses_address_cannot_be_claimed() {
    let mut world = World::new();
    let (ann, theirs) = (world.member("ann"), Holder::new(1, "halley"));
    let text = world.consent(&ann, FAR, &theirs.address, 0);
    let forged = Holder::new(2, "halley").sign(&text);
    refused(
        world.submit(&ann, FAR, &theirs.address, forged),
        "No consent",
    );
    refused(
        world.submit(&ann, FAR, &theirs.address, b"short".into()),
        "No consent",
    );
}

#[test]
fn consent_is_bound_to_each_thing_that_it_names() {
    let mut world = World::new();
    let (ann, bob) = (world.member("ann"), world.member("bob"));
    let far = Holder::new(1, "halley");
    let text = world.consent(&ann, FAR, &far.address, 0);
    for (named, other) in [
        (ann.to_string(), bob.to_string()),
        (FAR.into(), "kepler-1".into()),
        (far.address.clone(), Holder::new(1, "kepler").address),
        (world.manager.to_string(), world.engine.to_string()),
        (world.app.block_info().chain_id, "other-1".into()),
        ("Nonce: 0".into(), "Nonce: 1".into()),
    ] {
        let signature = far.sign(&text.replace(&named, &other));
        refused(
            world.submit(&ann, FAR, &far.address, signature),
            "No consent",
        );
    }
    world
        .submit(&ann, FAR, &far.address, far.sign(&text))
        .unwrap();
}

#[test]
fn an_unlinked_address_returns_only_to_its_did_and_with_new_consent() {
    let mut world = World::new();
    let (ann, bob) = (world.member("ann"), world.member("bob"));
    let far = Holder::new(1, "halley");
    world.link(&ann, FAR, &far, 0).unwrap();
    refused(world.link(&bob, FAR, &far, 1), "another DID");
    refused(world.unlink(&bob, FAR, &far.address), "not linked");
    world.unlink(&ann, FAR, &far.address).unwrap();
    refused(world.link(&bob, FAR, &far, 1), "another DID");
    refused(world.link(&ann, FAR, &far, 0), "No consent");
    world.link(&ann, FAR, &far, 1).unwrap();
}

#[test]
fn an_address_of_this_chain_has_one_did_however_it_came_by_it() {
    let mut world = World::new();
    let here = world.app.block_info().chain_id;
    let (ann, second) = (world.member("ann"), Holder::new(1, "cosmwasm"));
    world.link(&ann, &here, &second, 0).unwrap();
    world.unlink(&ann, &here, &second.address).unwrap();
    let second = Addr::unchecked(second.address);
    refused(
        world.manage(&second, json!({ "create_did": {} })),
        "another DID",
    );
    refused(
        world.unlink(&ann, &here, ann.as_str()),
        "cannot be unlinked",
    );
    refused(
        world.link(&ann, &here, &Holder::new(1, "halley"), 0),
        "Invalid address",
    );
}

#[test]
fn other_spellings_of_an_address_are_refused() {
    let mut world = World::new();
    let ann = world.member("ann");
    let mut far = Holder::new(1, "halley");
    let (prefix, bytes) = bech32::decode(&far.address).unwrap();
    let other_checksum = bech32::encode::<Bech32m>(prefix, &bytes).unwrap();
    for spelling in [
        far.address.to_uppercase(),
        other_checksum,
        Holder::new(1, "a\"b").address,
    ] {
        far.address = spelling;
        refused(world.link(&ann, FAR, &far, 0), "Invalid address");
    }
    for chain_id in ["", "halley-1\nNonce: 0", &"x".repeat(51)] {
        refused(
            world.link(&ann, chain_id, &Holder::new(1, "halley"), 0),
            "Invalid chain id",
        );
    }
}

#[test]
fn a_did_has_at_most_ten_addresses_and_a_link_needs_a_did() {
    let mut world = World::new();
    let ann = world.member("ann");
    for seed in 1..10 {
        world
            .link(&ann, FAR, &Holder::new(seed, "halley"), 0)
            .unwrap();
    }
    let more = Holder::new(10, "halley");
    refused(world.link(&ann, FAR, &more, 0), "Too many addresses");
    refused(
        world.link(&world.owner.clone(), FAR, &more, 0),
        "DID not found",
    );
}
