import { fromHex, toHex } from '@/lib/text/bytes';
import { parseWholeNumber } from '@/lib/text/whole-number';

/** The contract's. */
export const LIMITS = { committee: 32, packets: 100, id: 128, power: 2 ** 32 - 1 } as const;

export const ATTESTATIONS_PATH = '/interchain/attestations';

export interface Registration {
  publicKey: Uint8Array;
  /** The key's signature over the account that registers it. */
  proof: Uint8Array;
}

export const registrationCode = ({ publicKey, proof }: Registration): string =>
  `key1:${toHex(publicKey)}:${toHex(proof)}`;

/** Takes a code that a terminal has wrapped, or that has quotes around it. */
export function parseRegistration(pasted: string): Registration | undefined {
  const text = pasted.replace(/[\s\p{Cf}"'`“”]/gu, '');
  const [, key, proof] = /^key1:(0[23][\da-f]{64}):([\da-f]{128})$/i.exec(text) ?? [];
  return key && proof ? { publicKey: fromHex(key), proof: fromHex(proof) } : undefined;
}

export function parsePower(text: string, least: number): number | undefined {
  const power = parseWholeNumber(text);
  return power !== undefined && power >= least && power <= LIMITS.power ? power : undefined;
}

export const powerRule = (least: number): string =>
  `Enter a whole number from ${least} to ${LIMITS.power.toLocaleString('en-US')}.`;

export const isId = (text: string): boolean => text.length <= LIMITS.id && /^[!-~]+$/.test(text);

export const powerOf = (members: readonly { power: number }[]): number =>
  members.reduce((sum, { power }) => sum + power, 0);

/** What is unwise about a client's required power, beside the power that attestators have. */
export function thresholdWarning(required: number, total: number): string | undefined {
  if (required > total) {
    return `Attestators have a power of ${total} in all, so nothing is attested until they have ${required}.`;
  }
  return 2 * required <= total
    ? `A power of ${required} is no majority of ${total}: a minority can attest false packets, or freeze the client.`
    : undefined;
}
