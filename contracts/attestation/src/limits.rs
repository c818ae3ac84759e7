/// Attestators with power. Every tally reads the votes of each.
pub const MAX_COMMITTEE: usize = 32;
/// In one update. A busier block's other packets go into the updates after it.
pub const MAX_PACKETS: usize = 100;
/// Waiting votes of one attestator on one client. A further one pushes out its own oldest.
pub const MAX_VOTES: usize = 16;
/// Bytes in the id of a chain, a port or a channel.
pub const MAX_ID: usize = 128;
pub const DEFAULT_PAGE: u32 = 10;
pub const MAX_PAGE: u32 = 100;
