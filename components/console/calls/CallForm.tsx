import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { useChainAccount } from '@/context/wallet/chain-account';
import { readProblem } from '@/lib/chain/read-problem';
import { messageOf, type SignedCall } from '@/lib/console/call';
import { CallLayout, type CallLayoutProps } from './CallLayout';

interface CallFormProps extends CallLayoutProps<SignedCall> {
  action: string;
  /** Who alone can sign it. Anyone can still write it, and hand it over. */
  onlyBy?: string;
}

export function CallForm({ call, action, onlyBy, aside, children }: CallFormProps) {
  const { data: account, error } = useChainAccount();

  function messages() {
    if (typeof call === 'string') return call;
    if (!account) return 'The wallet has given no account for this chain.';
    if (onlyBy && onlyBy !== account.address) return 'Only the contract’s admin can sign this.';
    return [messageOf(call, account.address)];
  }

  return (
    <CallLayout call={call} aside={aside}>
      <TransactionForm messages={messages()} action={action}>
        {children}
        {error && <ProblemNotice tone="warn" problem={readProblem(error)} />}
      </TransactionForm>
    </CallLayout>
  );
}
