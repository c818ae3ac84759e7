use cosmwasm_std::testing::{
    message_info, mock_dependencies, mock_env, MockApi, MockQuerier, MockStorage,
};
use cosmwasm_std::{coins, from_json, BankMsg, Coin, OwnedDeps, Response, Storage, SubMsg};
use glue::contract::{execute, instantiate, migrate, query};
use glue::msg::MigrateMsg;

const ALL: &str = r#"{"about":{"dependencies":[{"id":"a:b","version_req":["^1"]}]},
    "counter":{"start":1},"jar":{},"notes":{}}"#;

struct Glue(OwnedDeps<MockStorage, MockApi, MockQuerier>);

impl Glue {
    fn create(msg: &str) -> Result<(Self, Response), String> {
        let mut deps = mock_dependencies();
        let info = message_info(&deps.api.addr_make("owner"), &[]);
        instantiate(deps.as_mut(), mock_env(), info, from_json(msg).unwrap())
            .map(|response| (Self(deps), response))
            .map_err(|error| error.to_string())
    }

    fn whole() -> Self {
        Self::create(ALL).unwrap().0
    }

    fn pay(&mut self, who: &str, msg: &str, funds: &[Coin]) -> Result<Response, String> {
        let info = message_info(&self.0.api.addr_make(who), funds);
        execute(self.0.as_mut(), mock_env(), info, from_json(msg).unwrap())
            .map_err(|error| error.to_string())
    }

    fn refusal(&mut self, msg: &str) -> String {
        self.pay("other", msg, &[]).unwrap_err()
    }

    /// The answer, or the error.
    fn ask(&self, msg: &str) -> String {
        match query(self.0.as_ref(), mock_env(), from_json(msg).unwrap()) {
            Ok(answer) => String::from_utf8(answer.into()).unwrap(),
            Err(error) => error.to_string(),
        }
    }
}

#[test]
fn a_call_addresses_exactly_one_known_module() {
    let mut glue = Glue::whole();
    for msg in ["{}", r#"{"counter":{"value":{}},"jar":{"tip":{}}}"#] {
        assert_eq!(glue.refusal(msg), "too many module payloads");
        assert_eq!(glue.ask(msg), "too many module payloads");
    }
    let unknown = r#"{"x":{}}"#;
    assert_eq!(glue.refusal(unknown), r#"NotFoundError { module: "x" }"#);
    assert_eq!(glue.ask(unknown), r#"module "x" not found"#);
    let refusal = glue.refusal(r#"{"counter":{"x":{}}}"#);
    assert!(refusal.ends_with("expected `add` or `set`"), "{refusal}");
}

#[test]
fn any_subset_is_instantiated_and_keys_the_reply() {
    let (glue, response) = Glue::create(r#"{"notes":{},"jar":{},"counter":null}"#).unwrap();
    assert_eq!(response.data.unwrap(), br#"{"jar":null,"notes":null}"#);
    assert!(glue.ask(r#"{"counter":{"value":{}}}"#).contains("left out"));
    assert!(Glue::create("{}").is_ok());
    let unknown = Glue::create(r#"{"x":{}}"#).err().unwrap();
    assert!(unknown.starts_with("NotFoundError"));
}

#[test]
fn the_counter_keeps_all_64_bits() {
    let mut glue = Glue::whole();
    let add = r#"{"counter":{"add":{"amount":18446744073709551614}}}"#;
    assert!(glue.pay("other", add, &coins(1, "u")).is_err());
    glue.pay("other", add, &[]).unwrap();
    let value = glue.ask(r#"{"counter":{"value":{}}}"#);
    assert_eq!(value, r#"{"value":18446744073709551615}"#);
    assert!(glue.refusal(add).contains("largest value"));
}

#[test]
fn anyone_tips_and_only_the_owner_withdraws() {
    let mut glue = Glue::whole();
    let tip = r#"{"jar":{"tip":{}}}"#;
    assert_eq!(glue.refusal(tip), "A tip needs coins");
    glue.pay("other", tip, &coins(5, "u")).unwrap();
    let first = glue.ask(r#"{"jar":{"tip":{"number":1}}}"#);
    assert!(first.contains(r#""amount":"5""#));

    let withdraw = r#"{"jar":{"withdraw":{"coin":{"denom":"u","amount":"5"}}}}"#;
    assert!(glue.refusal(withdraw).starts_with("Only the jar's owner"));
    let payment = SubMsg::new(BankMsg::Send {
        to_address: glue.0.api.addr_make("owner").into(),
        amount: coins(5, "u"),
    });
    let response = glue.pay("owner", withdraw, &[]).unwrap();
    assert_eq!(response.messages, [payment]);
}

#[test]
fn a_note_is_its_authors() {
    let mut glue = Glue::whole();
    let write = |text: &str| format!(r#"{{"notes":{{"write":{{"topic":"t","text":"{text}"}}}}}}"#);
    let erase = r#"{"notes":{"erase":{"topic":"t"}}}"#;
    let author = glue.0.api.addr_make("owner");
    let read = format!(r#"{{"notes":{{"note":{{"author":"{author}","topic":"t"}}}}}}"#);

    assert!(glue.refusal(&write(&"é".repeat(281))).contains("1 to 280"));
    glue.pay("owner", &write("é"), &[]).unwrap();
    assert_eq!(glue.refusal(erase), "Note not found");
    assert_eq!(glue.ask(&read), r#""é""#);
    glue.pay("owner", erase, &[]).unwrap();
    assert_eq!(glue.ask(&read), "null");
}

#[test]
fn a_migration_moves_both_versions_up_and_never_down() {
    let mut glue = Glue::whole();
    let old = br#"{"module":"orrery:glue","version":"0.9.0","dependencies":[],"metadata":"m"}"#;
    glue.0.storage.set(b"mod", old);
    let mut from = |name: &str, version: &str| {
        cw2::set_contract_version(&mut glue.0.storage, name, version).unwrap();
        migrate(glue.0.as_mut(), mock_env(), MigrateMsg {}).is_ok()
    };
    assert!(!from("orrery:glue", "2.0.0"));
    assert!(!from("orrery:polls", "0.9.0"));
    assert!(from("orrery:glue", "0.9.0"));
    assert_eq!(
        glue.ask(r#"{"about":{"module_data":{}}}"#),
        r#"{"module":"orrery:glue","version":"1.0.0","dependencies":[],"metadata":"m"}"#
    );
}
