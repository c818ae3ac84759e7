// What a stored message means, and what became of it, in words.

import * as v from 'valibot';
import type { Chain } from '@/config/chain';
import { fromBase64, fromJsonBytes } from '@/lib/text/bytes';
import { moduleTitle } from './names';
import { tallySchema, type Tally } from './remote-polls';
import type { Sent } from './sent';

function decode<Value>(base64: string | null | undefined, schema: v.GenericSchema<unknown, Value>) {
  try {
    return v.parse(schema, fromJsonBytes(fromBase64(base64 ?? '')));
  } catch {
    return undefined;
  }
}

const pollMessage = v.union([
  v.object({ vote: v.object({ poll_id: v.string(), vote: v.string() }) }),
  v.object({ read_tally: v.object({ poll_id: v.string() }) }),
]);

export interface Meaning {
  title: string;
  sender?: string | undefined;
  tally?: Tally | undefined;
}

/** Only the network's own polls module is believed about who asked, and for what. */
export function meaningOf(sent: Sent, chain: Pick<Chain, 'contracts'>): Meaning {
  const { source, request, callback_info: callback, outcome } = sent;
  const isPolls = source.address === chain.contracts.remotePolls;
  const context = isPolls ? decode(callback?.msg, v.object({ sender: v.string() })) : undefined;
  const sender = context?.sender;
  if ('query' in request) return { title: 'A query', sender };

  const asked = isPolls ? decode(request.action.msg, pollMessage) : undefined;
  if (!asked) return { title: `A message to ${moduleTitle(request.action.target_module)}` };
  const title =
    'vote' in asked
      ? `A vote for “${asked.vote.vote}” in ${asked.vote.poll_id}`
      : `The tally of ${asked.read_tally.poll_id}`;
  const answer = outcome && 'answered' in outcome ? outcome.answered : undefined;
  return { title, sender, tally: decode(answer, tallySchema) };
}

const FAILURES: [RegExp, string][] = [
  [/^Poll not found/, 'There is no poll with that link name.'],
  [/^Option not found/, 'The poll has no such option.'],
  [/^Overtaken/, 'A later vote from the same voter arrived first, and that one counts.'],
  [/^Module not found/, 'No module of that name and version is registered there.'],
  [/^Unexpected channel/, 'Its owner has not connected this chain, or has removed it.'],
  [/^Unexpected source module/, 'The module there does not serve this one.'],
  [/^Answer is too large/, 'The answer is over 16 KiB. Ask for less.'],
  [/codespace: sdk, code: 11\b|out of gas/i, 'It needed more gas than a message is allowed.'],
  [/Query failed: .*No such contract/i, 'There is no contract at that address.'],
  [/Query failed: .*Unsupported/i, 'That chain does not answer this kind of query.'],
  [/codespace: \w+, code: \d+$/, 'The chain gave only a code as the reason.'],
];

/** In plain words if it is a known one, and else as it was put. */
const plainFailure = (reason: string): string =>
  FAILURES.find(([pattern]) => pattern.test(reason))?.[1] ?? reason;

/** `host` is what to call the other chain. */
export function statusOf({ outcome }: Sent, host: string) {
  if (!outcome) {
    return {
      label: 'On its way',
      tone: 'accent',
      text: `No result is back from ${host}.`,
    } as const;
  }
  if ('answered' in outcome) {
    return { label: 'Answered', tone: 'good', text: `${host} has answered.` } as const;
  }
  if ('failed' in outcome) {
    const text = `${host} refused it. ${plainFailure(outcome.failed)}`;
    return { label: 'Refused', tone: 'warn', text } as const;
  }
  if ('timed_out' in outcome) {
    const text = `Nothing happened on ${host}, and it is safe to send again.`;
    return { label: 'Timed out', tone: 'warn', text } as const;
  }
  const text = `What came back from ${host} cannot be read.`;
  return { label: 'Result unknown', tone: 'neutral', text } as const;
}

export function callbackText({
  callback_info: info,
  outcome,
  callback_error: error,
}: Sent): string {
  if (!info) return 'None was asked for';
  if (!outcome) return 'Not yet';
  return error === null ? 'Delivered to the module' : 'The module failed to take it';
}
