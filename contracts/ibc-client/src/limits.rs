pub const DEFAULT_TIMEOUT_SECONDS: u32 = 3_600;
pub const MIN_TIMEOUT_SECONDS: u32 = 10;
pub const MAX_TIMEOUT_SECONDS: u32 = 7 * 86_400;

/// Every message is stored with its result, and a page of them must fit a query's gas.
pub const MAX_REQUEST_BYTES: usize = 4_096;
pub const MAX_ANSWER_BYTES: usize = 16_384;
pub const MAX_CONTEXT_BYTES: usize = 1_024;
pub const MAX_CALLBACK_ID_BYTES: usize = 64;
const MAX_ERROR_CHARS: usize = 1_000;

/// Far below the parser's own limit, so that whatever is stored can be read again.
pub const MAX_QUERY_DEPTH: usize = 8;

/// What runs out of these fails alone, and the relayer's transaction goes on.
pub const MODULE_GAS: u64 = 2_000_000;
pub const QUERY_GAS: u64 = 1_000_000;
pub const CALLBACK_GAS: u64 = 1_000_000;

pub fn shortened(error: &str) -> String {
    error.chars().take(MAX_ERROR_CHARS).collect()
}

pub fn page_size(limit: Option<u32>) -> usize {
    limit.unwrap_or(10).min(30) as usize
}
