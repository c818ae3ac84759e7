use cosmwasm_std::testing::{
    mock_env, mock_ibc_packet_ack, mock_ibc_packet_recv, mock_ibc_packet_timeout,
};
use cosmwasm_std::{from_json, Binary, IbcAcknowledgement, StdAck};
use holding_activity::answers::{ibc_packet_ack, ibc_packet_receive, ibc_packet_timeout};
use serde_json::{json, Value};

use crate::remote::{Remote, CHANNEL};
use crate::world::refused;

fn holder(address: Option<&str>) -> Binary {
    StdAck::success(json!({ "holder": address }).to_string().into_bytes()).into()
}

impl Remote {
    fn ask(&mut self) -> Value {
        self.perform(json!({})).unwrap().0
    }

    fn answer(&mut self, question: &Value, ack: Binary) {
        let msg = mock_ibc_packet_ack(CHANNEL, question, IbcAcknowledgement::new(ack)).unwrap();
        ibc_packet_ack(self.deps.as_mut(), mock_env(), msg).unwrap();
    }

    fn time_out(&mut self, question: &Value) {
        let msg = mock_ibc_packet_timeout(CHANNEL, question).unwrap();
        ibc_packet_timeout(self.deps.as_mut(), mock_env(), msg).unwrap();
    }

    #[track_caller]
    fn expect(&self, state: &str, reason: &str) {
        let outcome = self.outcome();
        let recorded = outcome[state]["reason"].as_str();
        assert!(
            recorded.is_some_and(|text| text.contains(reason)),
            "{outcome}"
        );
    }
}

#[test]
fn each_ending_is_recorded_and_only_success_is_final() {
    let mut remote = Remote::connected();
    let question = remote.ask();
    remote.time_out(&question);
    assert_eq!(remote.outcome(), json!({ "timed_out": {} }));

    for (ack, state, reason) in [
        (holder(None), "not_met", "owns an NFT"),
        (StdAck::error("It broke").into(), "failed", "It broke"),
        (b"nonsense".into(), "failed", "could not be read"),
        (holder(Some("far-bob")), "failed", "not asked about"),
    ] {
        let question = remote.ask();
        remote.answer(&question, ack);
        remote.expect(state, reason);
    }
    let question = remote.ask();
    remote.answer(&question, holder(Some("far-ann")));
    remote.time_out(&question);
    assert_eq!(
        remote.outcome(),
        json!({ "done": { "address": "far-ann" } })
    );
    refused(remote.perform(json!({})), "counts once");
}

#[test]
fn a_late_answer_leaves_a_newer_check_alone() {
    let mut remote = Remote::connected();
    let [first, second, third] = [(); 3].map(|()| remote.ask());
    remote.time_out(&first);
    assert!(remote.outcome()["checking"].is_object());
    remote.answer(&third, holder(None));
    remote.answer(&second, holder(Some("far-ann")));
    remote.expect("not_met", "owns an NFT");
}

#[test]
fn an_answer_counts_only_for_an_address_that_was_asked_about_and_is_still_linked() {
    for (named, reason) in [("far-ann", "unlinked"), ("far-new", "not asked about")] {
        let mut remote = Remote::connected();
        let question = remote.ask();
        remote.set_linked(&["far-new"]);
        remote.answer(&question, holder(Some(named)));
        remote.expect("failed", reason);
    }
}

#[test]
fn nothing_from_an_unexpected_channel_counts() {
    let mut remote = Remote::connected();
    let question = remote.ask();
    let pushed = mock_ibc_packet_recv("channel-9", &json!({ "holder": "far-ann" })).unwrap();
    let response = ibc_packet_receive(remote.deps.as_mut(), mock_env(), pushed).unwrap();
    assert!(from_json::<StdAck>(response.acknowledgement.unwrap())
        .unwrap()
        .is_error());
    assert!(remote.outcome()["checking"].is_object());

    remote.reconnect("channel-5");
    remote.answer(&question, holder(Some("far-ann")));
    remote.expect("failed", "channel that is not in use");
}
