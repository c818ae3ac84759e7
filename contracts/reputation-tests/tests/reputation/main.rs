mod answers;
mod dids;
mod proxy;
mod remote;
mod scores;
mod voted;
mod world;
