mod funds;
mod histories;
mod refusals;
mod runs;
mod variables;
mod world;
