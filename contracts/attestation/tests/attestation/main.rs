mod committee;
mod updates;
mod world;
