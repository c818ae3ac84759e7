import type { ReactNode } from 'react';
import { useContractAddress } from '@/components/chain/RequireContract';
import { TimeoutField, useTimeoutField } from '@/components/ibc/TimeoutField';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { chainName } from '@/config/network';
import { useNetwork } from '@/context/network';
import type { Envelope } from '@/lib/modules/messages';
import type { Host } from '@/lib/modules/registry';
import { DEFAULT_TIMEOUT_SECONDS } from '@/lib/modules/rules';
import type { Message } from '@/lib/tx/message';
import { useSender } from '../hooks';

interface SendFormProps {
  host: Host;
  action: string;
  /** The message, or what must be done before there is one. */
  build: (to: Envelope) => Message | string;
  children: ReactNode;
}

/** A request through the polls module, with its timeout. */
export function SendForm({ host, action, build, children }: SendFormProps) {
  const { chain } = useNetwork();
  const remotePolls = useContractAddress('remotePolls');
  const sender = useSender();
  const { field, millis } = useTimeoutField(DEFAULT_TIMEOUT_SECONDS / 60);

  function messages() {
    if (!sender) return `The wallet has given no account on ${chainName(chain)}.`;
    if (!host.channelId) return 'There is no open channel to that chain yet.';
    if (millis === undefined) return 'Correct the timeout.';
    const timeoutSeconds = Math.ceil(millis / 1_000);
    const message = build({ module: remotePolls, sender, hostChain: host.chain, timeoutSeconds });
    return typeof message === 'string' ? message : [message];
  }

  return (
    <TransactionForm messages={messages()} action={action}>
      {children}
      <TimeoutField {...field} hint="After this it can no longer arrive." />
    </TransactionForm>
  );
}
