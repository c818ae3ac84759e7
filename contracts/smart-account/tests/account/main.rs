mod actions;
mod owners;
mod signatures;
mod texts;
mod world;
