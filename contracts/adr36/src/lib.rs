//! Checks ADR-36 signatures, which wallets make of text.

use cosmwasm_std::{Addr, Api, Binary};
use ripemd::Ripemd160;
use sha2::{Digest, Sha256};

/// Half the order of secp256k1. Anyone can turn a signature into a second one with an `s` above it.
const HALF_ORDER: [u8; 32] = [
    0x7f, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff,
    0x5d, 0x57, 0x6e, 0x73, 0x57, 0xa4, 0x50, 0x1d, 0xdf, 0xe9, 0x2f, 0x46, 0x68, 0x1b, 0x20, 0xa0,
];

/// Amino JSON with sorted keys. Neither base64 nor an address has a character that needs escaping.
fn sign_document(signer: &str, data: &[u8]) -> String {
    format!(
        concat!(
            r#"{{"account_number":"0","chain_id":"","fee":{{"amount":[],"gas":"0"}},"memo":"","#,
            r#""msgs":[{{"type":"sign/MsgSignData","value":{{"data":"{}","signer":"{}"}}}}],"#,
            r#""sequence":"0"}}"#
        ),
        Binary::from(data).to_base64(),
        signer
    )
}

/// From an uncompressed key: a tag, x and y. An address is the hash of the compressed one.
fn address_bytes(key: &[u8]) -> Vec<u8> {
    let compressed = Sha256::new()
        .chain_update([2 + (key[64] & 1)])
        .chain_update(&key[1..33]);
    Ripemd160::digest(compressed.finalize()).to_vec()
}

/// For an account of this chain.
pub fn is_signed_by(api: &dyn Api, signer: &Addr, data: &[u8], signature: &[u8]) -> bool {
    api.addr_canonicalize(signer.as_str())
        .is_ok_and(|bytes| is_signed_as(api, signer.as_str(), &bytes, data, signature))
}

/// For an account of any chain: `signer` is its bech32 address, and `bytes` is what that encodes.
/// The key is recovered from the signature, so that a signer is named by an address alone.
pub fn is_signed_as(
    api: &dyn Api,
    signer: &str,
    bytes: &[u8],
    data: &[u8],
    signature: &[u8],
) -> bool {
    if signature.len() != 64 || signature[32..] > HALF_ORDER[..] {
        return false;
    }
    let hash = Sha256::digest(sign_document(signer, data));
    (0..2).any(|parity| {
        api.secp256k1_recover_pubkey(&hash, signature, parity)
            .is_ok_and(|key| address_bytes(&key) == bytes)
    })
}
