import type { ChannelEnd } from '@/lib/ibc/channels';
import { toBase64 } from '@/lib/text/bytes';
import { execute, type Execute } from '@/lib/tx/message';
import { toAttestedData, type Attested } from './data';
import type { ExecuteMsg } from './generated';
import type { Registration } from './rules';

const call: Execute<ExecuteMsg> = execute;

export const registerAttestator = (contract: string, sender: string, key: Registration) =>
  call(contract, sender, {
    register_attestator: {
      attestation_public_key: toBase64(key.publicKey),
      proof: toBase64(key.proof),
    },
  });

export const setPower = (contract: string, owner: string, attestator: string, power: number) =>
  call(contract, owner, { set_power: { attestator_id: attestator, power } });

export const setOwner = (contract: string, owner: string, heir: string) =>
  call(contract, owner, { set_owner: { owner: heir } });

export interface NewClient extends ChannelEnd {
  chainId: string;
  firstSequence: bigint;
  requiredPower: number;
}

export const createClient = (contract: string, owner: string, client: NewClient) =>
  call(contract, owner, {
    create_client: {
      chain_id: client.chainId,
      port_id: client.port,
      channel_id: client.channelId,
      first_sequence: String(client.firstSequence),
      required_token_power: client.requiredPower,
    },
  });

export interface Signed {
  attestator: string;
  signature: Uint8Array;
}

export const attest = (contract: string, sender: string, data: Attested, signed: Signed) =>
  call(contract, sender, {
    attest: {
      attestator_id: signed.attestator,
      signature: toBase64(signed.signature),
      attested_data: toAttestedData(data),
    },
  });
