use attestation::error::ContractError::*;
use attestation::limits::MAX_COMMITTEE;
use attestation::msg::{Attestator, ExecuteMsg, NewClient, QueryMsg};

use crate::world::{new_client, World};

#[test]
fn a_key_and_an_account_register_once() {
    let mut world = World::new();
    assert_eq!(world.register(4, 1), Err(KeyTaken));
    assert_eq!(world.register(1, 4), Err(AlreadyRegistered));
    let uncompressed = ExecuteMsg::RegisterAttestator {
        attestation_public_key: [4; 65].into(),
        proof: [1; 64].into(),
    };
    assert_eq!(world.run(4, uncompressed), Err(BadKey));
}

#[test]
fn a_proof_serves_only_the_account_that_it_names() {
    let mut world = World::new();
    assert_eq!(world.run(5, world.registration(4, 4)), Err(BadProof));
    assert_eq!(world.register(4, 4), Ok(()));
}

#[test]
fn only_the_owner_governs_until_it_hands_over() {
    let mut world = World::new();
    let heir = world.address(1).to_string();
    let orders = [
        ExecuteMsg::SetPower {
            attestator_id: heir.clone(),
            power: 9,
        },
        ExecuteMsg::CreateClient(new_client()),
        ExecuteMsg::SetOwner { owner: heir },
    ];
    for order in &orders {
        assert_eq!(world.run(1, order.clone()), Err(NotOwner));
    }
    world.run(0, orders[2].clone()).unwrap();
    assert_eq!(world.set_power(1, 2), Err(NotOwner));
    assert_eq!(world.run(1, orders[0].clone()), Ok(()));
}

#[test]
fn the_committee_is_bounded_and_the_list_pages() {
    let mut world = World::new();
    assert_eq!(world.set_power(4, 1), Err(UnknownAttestator));
    let last = MAX_COMMITTEE as u8 + 1;
    for person in 4..=last {
        world.register(person, person).unwrap();
        let full = (person == last).then_some(CommitteeFull);
        assert_eq!(world.set_power(person, 1).err(), full);
    }
    world.set_power(1, 0).unwrap();
    assert_eq!(world.set_power(last, 1), Ok(()));

    let page = |start_after| -> Vec<Attestator> {
        let limit = Some(20);
        world.ask(QueryMsg::Attestators { start_after, limit })
    };
    let rest = page(Some(page(None)[19].attestator_id.to_string()));
    assert_eq!(rest.len(), usize::from(last) - 20);
}

#[test]
fn a_client_needs_ids_power_and_a_sequence() {
    let mut world = World::new();
    let faults: [fn(&mut NewClient); 4] = [
        |client| client.required_token_power = 0,
        |client| client.first_sequence = 0u64.into(),
        |client| client.chain_id.clear(),
        |client| client.channel_id = "channel 7".into(),
    ];
    for fault in faults {
        let mut client = new_client();
        fault(&mut client);
        let create = ExecuteMsg::CreateClient(client);
        assert_eq!(world.run(0, create), Err(BadClient));
    }
}
