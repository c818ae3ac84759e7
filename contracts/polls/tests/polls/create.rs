use serde_json::{json, Value};

use crate::world::{address, assert_refused, attributes, World};

const YES_NO: &[&str] = &["Yes", "No"];

#[test]
fn stores_the_text_as_sent_and_says_who_created_it() {
    let mut world = World::new();
    let response = world
        .create("tea", " <Tea> & 🍰? ", &[" Yes", "No"])
        .unwrap();

    let creator = address("creator");
    assert_eq!(
        attributes(&response),
        [
            ("action", "create_poll"),
            ("poll_id", "tea"),
            ("creator", creator.as_str())
        ]
    );
    assert_eq!(
        world.poll("tea"),
        json!({"creator": creator, "question": " <Tea> & 🍰? ", "options": [[" Yes", 0], ["No", 0]]})
    );
}

#[test]
fn a_reused_id_leaves_the_poll_and_its_votes_alone() {
    let mut world = World::new();
    world.create("tea", "Tea?", YES_NO).unwrap();
    world.vote("voter", "tea", "Yes").unwrap();
    let before = world.poll("tea");

    assert_refused(
        world.create("tea", "Other?", &["A", "B"]),
        "Poll id is taken",
    );
    assert_eq!(world.poll("tea"), before);
}

#[test]
fn lengths_count_code_points() {
    let mut world = World::new();
    let moons = |count| "🌙".repeat(count);

    assert_refused(world.create(&moons(65), "Q", YES_NO), "Poll id is too long");
    assert_refused(
        world.create("a", &moons(281), YES_NO),
        "Question is too long",
    );
    assert_refused(
        world.create("a", "Q", &["A", &moons(101)]),
        "Option is too long: option 2",
    );
    world
        .create(&moons(64), &moons(280), &["A", &moons(100)])
        .unwrap();
}

#[test]
fn blank_text_is_empty() {
    let mut world = World::new();
    for blank in ["", " ", "\t\n", "\u{a0}\u{3000}"] {
        assert_refused(world.create(blank, "Q", YES_NO), "Poll id is empty");
        assert_refused(world.create("a", blank, YES_NO), "Question is empty");
        assert_refused(
            world.create("a", "Q", &[blank, "B"]),
            "Option is empty: option 1",
        );
    }
    assert_eq!(world.poll("a"), Value::Null);
}

#[test]
fn a_poll_has_two_to_ten_options() {
    let mut world = World::new();
    let options = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k"];

    assert_refused(world.create("none", "Q", &[]), "Too few poll options");
    assert_refused(
        world.create("one", "Q", &options[..1]),
        "Too few poll options",
    );
    assert_refused(
        world.create("eleven", "Q", &options),
        "Too many poll options",
    );
    world.create("two", "Q", &options[..2]).unwrap();
    world.create("ten", "Q", &options[..10]).unwrap();
}

#[test]
fn options_that_differ_only_in_case_or_outer_space_are_duplicates() {
    let mut world = World::new();
    for twin in ["Été", " Été\n", "éTÉ"] {
        assert_refused(
            world.create("a", "Q", &["Été", "Hiver", twin]),
            "Duplicate option: option 3 repeats option 1",
        );
    }
    world.create("a", "Q", &["Été", "Ete"]).unwrap();
}
