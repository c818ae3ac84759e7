//! What is kept of Abstract's client has the shapes of its schema.

use cosmwasm_schema::{generate_api, schema_for};
use cosmwasm_std::Binary;
use ibc_client::msg::{ExecuteMsg, InstantiateMsg, QueryMsg};
use module_interface::{ErrorResponse, ExecutionResponse, ModuleInfo};
use serde_json::{json, Value};

use crate::original_schemas;
use crate::shape::{reads, shapes, Shape};

const EXECUTES: [&str; 4] = [
    "module_ibc_action",
    "ibc_query",
    "remove_host",
    "update_ownership",
];
const QUERIES: [&str; 3] = ["ownership", "host", "list_remote_hosts"];

fn original(name: &str) -> Option<Value> {
    let path = original_schemas::find(name)?;
    Some(serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap())
}

/// Our schema says only that a query is JSON. The contract asks for an object.
fn with_object_queries(api: Value) -> Value {
    let object = r#""query":{"type":"object"}"#;
    serde_json::from_str(&api.to_string().replace(r#""query":true"#, object)).unwrap()
}

fn whole(schema: &Value) -> Vec<Shape> {
    shapes(schema, schema)
}

#[test]
fn keeps_the_clients_messages_and_answers() {
    let Some(mut theirs) = original("abstract-ibc-client.json") else {
        return;
    };
    let api = generate_api! { instantiate: InstantiateMsg, execute: ExecuteMsg, query: QueryMsg };
    let ours = with_object_queries(json!(api.render()));
    // Ours takes any object with one key as a query, and each of theirs is one.
    let query = &mut theirs["execute"]["definitions"]["QueryRequest_for_Empty"];
    for kind in query["oneOf"].as_array().unwrap() {
        assert_eq!(kind["required"].as_array().unwrap().len(), 1);
    }
    *query = json!({"type": "object"});

    for (kind, names) in [("execute", &EXECUTES[..]), ("query", &QUERIES[..])] {
        for name in names {
            let mut messages = theirs[kind]["oneOf"].as_array().unwrap().iter();
            let message = messages.find(|one| one["required"][0] == *name).unwrap();
            let written = shapes(message, &theirs[kind]);
            assert!(reads(&whole(&ours[kind]), &written), "{name}");
        }
    }
    for name in QUERIES {
        let [theirs, ours] = [&theirs, &ours].map(|api| whole(&api["responses"][name]));
        assert!(reads(&theirs, &ours), "{name}");
    }
}

#[test]
fn what_a_module_is_told_is_made_of_the_originals_types() {
    let (Some(client), Some(host)) = (
        original("abstract-ibc-client.json"),
        original("abstract-ibc-host.json"),
    ) else {
        return;
    };
    let executed = schema_for!(Result<ExecutionResponse, String>);
    let answered = schema_for!(Result<Vec<Binary>, ErrorResponse>);
    for (api, name, ours) in [
        (&host, "ModuleInfo", schema_for!(ModuleInfo)),
        (&client, "Result_of_ExecutionResponse_or_String", executed),
        (
            &client,
            "Result_of_Array_of_Binary_or_ErrorResponse",
            answered,
        ),
    ] {
        let theirs = shapes(&api["execute"]["definitions"][name], &api["execute"]);
        assert!(reads(&theirs, &whole(&json!(ours))), "{name}");
    }
}
