import type { Chain } from '@/config/chain';
import { ProblemError } from '@/lib/chain/errors';
import { MODULE_FORMS } from '@/lib/registry/module-forms';
import type { WalletAccount } from '@/lib/wallet/wallet';
import { registry } from './codec';
import { describe } from './describe';
import type { DescribeContext } from './describer';
import { execute, type Message } from './message';
import type { Description } from './record';

const formOf = ({ typeUrl }: Message) => MODULE_FORMS.find(({ types }) => types.has(typeUrl));

/** A module's message as the contract call that its bytes stand for. Any other stays as it is. */
function asContractCall(chain: Chain, message: Message): Message {
  const form = formOf(message);
  const contract = form && chain.contracts[form.contractKey];
  if (!contract) return message;
  const { sender, msg } = form.toContractCall(
    registry.encodeAsAny(message),
    message.extensionOption,
  );
  return execute(contract, sender, msg);
}

export const asContractCalls = (chain: Chain, messages: readonly Message[]): Message[] =>
  messages.map((message) => asContractCall(chain, message));

export function refuseUnusableForms(
  chain: Chain,
  account: WalletAccount,
  messages: readonly Message[],
): void {
  for (const message of messages) {
    const problem = formOf(message)?.problem(chain, account);
    if (problem) throw new ProblemError(problem);
    if (account.aminoOnly && message.typeUrl.startsWith('/ibc.core.')) {
      throw new ProblemError({
        cause: 'This wallet signs only amino JSON, in which a channel cannot be opened.',
        nextStep: 'Any account may open it. Use another for this step.',
      });
    }
  }
}

/** Any message, from its encoded bytes. One of a module also names its form. */
export async function describeMessage(
  message: Message,
  context: DescribeContext,
): Promise<Description> {
  const call = asContractCall(context.rpc.chain, message);
  const description = await describe(registry.encodeAsAny(call), context);
  const form = formOf(message);
  if (!form) return description;
  const row = { label: 'Form', text: `${form.name} ${message.typeUrl}` };
  return { ...description, rows: [...description.rows, row] };
}
