mod callbacks;
mod chain;
mod channels;
#[path = "../../../testing/original_schemas.rs"]
mod original_schemas;
mod recorder;
mod registry;
mod schemas;
#[path = "../../../testing/shape.rs"]
mod shape;
mod votes;
mod wire;
