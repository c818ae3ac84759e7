use cosmwasm_schema::generate_api;
use remote_polls::msg::{ExecuteMsg, InstantiateMsg, MigrateMsg, QueryMsg};

fn main() -> serde_json::Result<()> {
    let api = generate_api! {
        instantiate: InstantiateMsg,
        execute: ExecuteMsg,
        query: QueryMsg,
        migrate: MigrateMsg,
    };
    println!("{}", serde_json::to_string(&api.render())?);
    Ok(())
}
