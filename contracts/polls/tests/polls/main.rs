mod create;
mod lifecycle;
mod list;
mod original;
mod vote;
mod world;
