use cosmwasm_schema::generate_api;
use job_account::msg::{ExecuteMsg, InstantiateMsg, QueryMsg};

fn main() -> serde_json::Result<()> {
    let api = generate_api! {
        instantiate: InstantiateMsg,
        execute: ExecuteMsg,
        query: QueryMsg,
    };
    println!("{}", serde_json::to_string(&api.render())?);
    Ok(())
}
