//! What a key signs. Every field has its length before it, so no two messages have the same bytes.

use cosmwasm_std::{Api, Env};
use sha2::{Digest, Sha256};

use crate::msg::AttestedData;

struct Fields(Sha256);

impl Fields {
    fn new(purpose: &str, env: &Env) -> Self {
        Self(Sha256::new())
            .bytes(purpose)
            .bytes(&env.block.chain_id)
            .bytes(env.contract.address.as_str())
    }

    fn bytes(mut self, field: impl AsRef<[u8]>) -> Self {
        let field = field.as_ref();
        self.0.update((field.len() as u64).to_be_bytes());
        self.0.update(field);
        self
    }

    fn number(self, field: impl Into<u64>) -> Self {
        self.bytes(field.into().to_be_bytes())
    }

    fn finish(self) -> [u8; 32] {
        self.0.finalize().into()
    }
}

pub fn of_registration(env: &Env, attestator: &str, public_key: &[u8]) -> [u8; 32] {
    Fields::new("orrery/attestation/key/1", env)
        .bytes(attestator)
        .bytes(public_key)
        .finish()
}

pub fn of_update(env: &Env, data: &AttestedData) -> [u8; 32] {
    let head = Fields::new("orrery/attestation/update/1", env)
        .number(data.client_to_update)
        .bytes(&data.chain_id)
        .number(data.height)
        .number(data.timestamp);
    data.packet_commitments
        .iter()
        .fold(head, |fields, packet| {
            fields.number(packet.sequence).bytes(&packet.commitment)
        })
        .finish()
}

/// A malformed signature or key is as bad as a wrong one.
pub(crate) fn is_signed(api: &dyn Api, digest: &[u8], signature: &[u8], key: &[u8]) -> bool {
    signature.len() == 64 && matches!(api.secp256k1_verify(digest, signature, key), Ok(true))
}
