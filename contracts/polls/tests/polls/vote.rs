use serde_json::{json, Value};

use crate::world::{address, assert_refused, attributes, World};

fn with_poll() -> World {
    let mut world = World::new();
    world.create("tea", "Tea?", &["Yes", "No"]).unwrap();
    world
}

#[test]
fn counts_each_voter() {
    let mut world = with_poll();
    let response = world.vote("first", "tea", "Yes").unwrap();
    world.vote("second", "tea", "Yes").unwrap();
    world.vote("third", "tea", "No").unwrap();

    let voter = address("first");
    assert_eq!(
        attributes(&response),
        [
            ("action", "vote"),
            ("poll_id", "tea"),
            ("voter", voter.as_str()),
            ("option", "Yes")
        ]
    );
    assert_eq!(world.poll("tea")["options"], json!([["Yes", 2], ["No", 1]]));
    assert_eq!(world.ballot("third", "tea"), json!({"option": "No"}));
    assert_eq!(world.ballot("absent", "tea"), Value::Null);
}

#[test]
fn a_second_vote_moves_the_ballot() {
    let mut world = with_poll();
    world.vote("voter", "tea", "Yes").unwrap();
    let response = world.vote("voter", "tea", "No").unwrap();

    assert_eq!(
        attributes(&response)[3..],
        [("option", "No"), ("previous_option", "Yes")]
    );
    assert_eq!(world.poll("tea")["options"], json!([["Yes", 0], ["No", 1]]));
    assert_eq!(world.ballot("voter", "tea"), json!({"option": "No"}));
}

#[test]
fn the_same_vote_again_changes_nothing() {
    let mut world = with_poll();
    world.vote("voter", "tea", "Yes").unwrap();
    let response = world.vote("voter", "tea", "Yes").unwrap();

    assert_eq!(attributes(&response)[3..], [("option", "Yes")]);
    assert_eq!(world.poll("tea")["options"], json!([["Yes", 1], ["No", 0]]));
}

#[test]
fn a_voter_has_a_ballot_in_each_poll() {
    let mut world = with_poll();
    world.create("cake", "Cake?", &["Yes", "No"]).unwrap();
    world.vote("voter", "tea", "Yes").unwrap();
    world.vote("voter", "cake", "No").unwrap();

    assert_eq!(world.poll("tea")["options"], json!([["Yes", 1], ["No", 0]]));
    assert_eq!(
        world.poll("cake")["options"],
        json!([["Yes", 0], ["No", 1]])
    );
}

#[test]
fn an_unknown_poll_or_option_keeps_the_ballot_where_it_was() {
    let mut world = with_poll();
    world.vote("voter", "tea", "Yes").unwrap();

    assert_refused(world.vote("voter", "cake", "No"), "Poll not found");
    assert_refused(world.vote("voter", "tea", "no"), "Option not found");
    assert_eq!(world.poll("tea")["options"], json!([["Yes", 1], ["No", 0]]));
    assert_eq!(world.ballot("voter", "tea"), json!({"option": "Yes"}));
}

#[test]
fn huge_text_is_not_found_and_not_echoed() {
    let mut world = with_poll();
    let huge = "x".repeat(100_000);

    assert_eq!(
        world.vote("voter", &huge, "Yes").unwrap_err(),
        "Poll not found"
    );
    assert_eq!(
        world.vote("voter", "tea", &huge).unwrap_err(),
        "Option not found"
    );
    assert_eq!(world.poll(&huge), Value::Null);
    assert_eq!(world.ballot("voter", &huge), Value::Null);
}
