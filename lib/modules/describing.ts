// What the describers of the client and of the polls module share.

import * as v from 'valibot';
import type { Rpc } from '@/lib/chain/rpc';
import { fromBase64, toJsonBytes } from '@/lib/text/bytes';
import { formatDuration } from '@/lib/text/duration';
import { jsonRow } from '@/lib/tx/code-rows';
import type { Description, Row } from '@/lib/tx/record';
import { hostTitle, modulesPath } from './names';
import { DEFAULT_TIMEOUT_SECONDS } from './rules';
import { base64Schema } from './sent';

export const HEADING = { host_chain: v.string(), timeout_seconds: v.nullish(v.number()) };

type Heading = v.InferOutput<v.ObjectSchema<typeof HEADING, undefined>>;

/** `title` is completed by the other chain's name. */
export function outgoing(rpc: Rpc, heading: Heading, title: string, rows: Row[]): Description {
  const seconds = heading.timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS;
  const timeout = seconds < 60 ? `${seconds} seconds` : formatDuration(seconds * 1_000);
  return {
    title: `${title} ${hostTitle(rpc, heading.host_chain)}`,
    rows: [...rows, { label: 'Times out after', text: timeout }],
    link: { label: 'Follow it to its callback', href: modulesPath(rpc.chain) },
  };
}

export const encodedRow = (label: string, base64: string): Row =>
  jsonRow(label, fromBase64(base64));

const smartQuery = v.object({ wasm: v.object({ smart: v.object({ msg: base64Schema }) }) });

export function queryRows(query: Record<string, unknown>): Row[] {
  const inner = v.is(smartQuery, query) ? [encodedRow('It asks', query.wasm.smart.msg)] : [];
  return [jsonRow('Query', toJsonBytes(query)), ...inner];
}

/** For a message that a wallet can sign but the contract takes only from another sender. */
export const notForWallets = (title: string, fields: unknown, only: string): Description => ({
  title,
  rows: [jsonRow('Message', toJsonBytes(fields))],
  warnings: [`Only ${only} can send this.`],
});
