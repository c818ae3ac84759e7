import * as v from 'valibot';
import { fromBase64, toHex } from '@/lib/text/bytes';
import { toMillis } from '@/lib/text/time';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import type { Description } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { ATTESTATION_ERRORS } from './errors';
import { readAttestator, readCommittee } from './queries';
import { ATTESTATIONS_PATH, powerOf, thresholdWarning } from './rules';

const link = { label: 'Open attestations', href: ATTESTATIONS_PATH };

const digits = v.pipe(v.string(), v.digits(), v.maxLength(20));
const bytes = v.pipe(v.string(), v.base64());
const signed = { attestator_id: v.string(), signature: bytes };
const attestedData = v.strictObject({
  chain_id: v.string(),
  client_to_update: v.number(),
  height: digits,
  timestamp: digits,
  packet_commitments: v.array(v.strictObject({ sequence: digits, commitment: bytes })),
});

const hex = (base64: string) => toHex(fromBase64(base64));

function describeUpdate(
  title: string,
  data: v.InferOutput<typeof attestedData>,
  signers: readonly { attestator_id: string }[],
): Description {
  const rows = [
    { label: 'Client', text: String(data.client_to_update) },
    { label: 'Chain', text: data.chain_id },
    { label: 'Height', text: data.height },
    { label: 'Block time', time: toMillis(BigInt(data.timestamp)) },
    ...data.packet_commitments.map(({ sequence, commitment }) => ({
      label: `Packet ${sequence}`,
      text: hex(commitment),
    })),
    ...signers.map(({ attestator_id }) => ({ label: 'Signed by', address: attestator_id })),
  ];
  return { title, rows, link };
}

export const describer: ContractDescriber = {
  errors: ATTESTATION_ERRORS,
  describe: oneOf<ContractCall>(
    variant('register_attestator', { attestation_public_key: bytes, proof: bytes }, (fields) => ({
      title: 'Register as an attestator',
      rows: [
        { label: 'Key', text: hex(fields.attestation_public_key) },
        { label: 'Power', text: 'None until the owner assigns it' },
      ],
      warnings: ['This account keeps this key for good.'],
      link,
    })),
    variant(
      'set_power',
      { attestator_id: v.string(), power: v.number() },
      async ({ attestator_id, power }, { contract }, { rpc }) => {
        const earlier = await readAttestator(rpc, contract, attestator_id).catch(() => null);
        return {
          title: 'Set an attestator’s power',
          rows: [
            { label: 'Attestator', address: attestator_id },
            { label: 'Power', text: earlier ? `${earlier.power} → ${power}` : String(power) },
          ],
          link,
        };
      },
    ),
    variant(
      'create_client',
      {
        chain_id: v.string(),
        port_id: v.string(),
        channel_id: v.string(),
        first_sequence: digits,
        required_token_power: v.number(),
      },
      async (client, { contract }, { rpc }) => {
        const required = client.required_token_power;
        const committee = await readCommittee(rpc, contract).catch(() => null);
        const warning = committee && thresholdWarning(required, powerOf(committee.members));
        return {
          title: 'Create an attestation client',
          rows: [
            { label: 'Chain', text: client.chain_id },
            { label: 'Channel there', text: `${client.port_id}/${client.channel_id}` },
            { label: 'First packet', text: client.first_sequence },
            { label: 'Required power', text: String(required) },
          ],
          warnings: warning ? [warning] : [],
          link,
        };
      },
    ),
    variant('set_owner', { owner: v.string() }, ({ owner }) => ({
      title: 'Hand over the attestation contract',
      rows: [{ label: 'New owner', address: owner }],
      warnings: ['The new owner decides whose signatures count. Only they can hand it back.'],
      link,
    })),
    variant('attest', { ...signed, attested_data: attestedData }, (fields) =>
      describeUpdate('Submit an attestation', fields.attested_data, [fields]),
    ),
    variant(
      'update_client',
      { attested_data: attestedData, signatures: v.array(v.strictObject(signed)) },
      ({ attested_data, signatures }) =>
        describeUpdate('Update an attestation client', attested_data, signatures),
    ),
  ),
};
