import { isJsonObject, writeJson, type Json } from '@/lib/json/value';
import { describeInner } from '@/lib/tx/describe-inner';
import type { DescribeContext } from '@/lib/tx/describer';
import { actionWords } from './action-words';
import { referencesIn } from './engine/fill';
import { attempt } from './engine/mistake';

const VARIES = 'A message has a variable in it, so what it does is settled only when the job runs.';
const UNREAD = 'Orrery cannot read one of the messages. Sign only if you know what it does.';
const EXCHANGES =
  'Many exchanges never credit coins that arrive by IBC. A refund goes to the job’s account.';

interface Parties {
  owner: string;
  /** A contract that stands for the job's account, which may not exist yet. */
  account: string;
}

async function describeAction(
  message: Json,
  { owner, account }: Parties,
  context: DescribeContext,
) {
  const { text, kind } = actionWords(context.rpc.chain, owner, message);
  if (attempt(() => referencesIn(message)).value?.length !== 0) {
    return { text, warnings: kind === 'call' || kind === 'raw' ? [VARIES, UNREAD] : [VARIES] };
  }
  if (kind === 'own') return { text, warnings: [] };
  if (kind === 'transfer') return { text, warnings: [EXCHANGES] };
  if (kind === 'raw' || !isJsonObject(message)) return { text, warnings: [UNREAD] };

  // Its rows would tell of the chain as it is now, and not as it will be when the job runs.
  const inner: unknown = JSON.parse(writeJson(message.generic ?? null));
  const { title, warnings = [] } = await describeInner(account, inner, context);
  return { text: kind === 'call' ? `${title}: ${text}` : text, warnings };
}

/** The review's rows and warnings for messages that a job's account sends. */
export async function describeActions(
  messages: readonly Json[],
  parties: Parties,
  context: DescribeContext,
) {
  const actions = await Promise.all(messages.map((each) => describeAction(each, parties, context)));
  return {
    rows: actions.map(({ text }, position) => ({ label: position > 0 ? 'Then' : 'Does', text })),
    warnings: [...new Set(actions.flatMap(({ warnings }) => warnings))],
  };
}
