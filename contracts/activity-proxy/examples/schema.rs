use activity::MigrateMsg;
use activity_proxy::InstantiateMsg;
use cosmwasm_schema::generate_api;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let api = generate_api! {
        instantiate: InstantiateMsg,
        migrate: MigrateMsg,
    };
    println!("{}", api.render().to_string()?);
    Ok(())
}
