import { expect } from 'vitest';
import { acknowledgementIn, attributesOf, voucher } from '@/localnet/testing/interchain';
import type { Difference } from '../compare';
import type { LinkedTwins } from '../linked';
import type { Outcome } from '../subject';

export const TRANSFER = { portId: 'transfer', channelId: 'channel-0' };
export const VOUCHER = voucher('transfer/channel-0/uusd');
export const alike = (pattern: RegExp): Difference => ({ wasmd: pattern, local: pattern });

/** Later than either client knows of, so it is sent, and earlier than any block that could take it. */
export const justNow = () => BigInt(Date.now()) * 1_000_000n;

export function packetOf({ status, log, events }: Outcome) {
  expect(status, log).toBe('ok');
  const { packet_sequence, packet_src_channel } = attributesOf(events, 'send_packet');
  return { packet_sequence, packet_src_channel };
}

/** Follows a packet to its end on both networks, and returns its acknowledgement. */
export async function acknowledged(
  sent: Outcome,
  [from, to]: [LinkedTwins, LinkedTwins],
  ...differences: Difference[]
) {
  const receipt = await to.relayed('write_acknowledgement', packetOf(sent), ...differences);
  await from.relayed('acknowledge_packet', packetOf(sent));
  return JSON.parse(acknowledgementIn(receipt));
}
