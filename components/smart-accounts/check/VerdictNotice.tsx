import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { Notice } from '@/components/ui/Notice';
import type { Verdict } from '@/lib/smart-accounts/check';

export function VerdictNotice({ verdict }: { verdict: Verdict }) {
  switch (verdict.kind) {
    case 'valid':
      return (
        <Notice tone="good" title="Valid">
          The contract accepts this signature of this message.
        </Notice>
      );
    case 'valid-as-document':
      return (
        <Notice tone="good" title="Valid for the whole sign document">
          The contract does not add a wallet’s wrapping (ADR-36) itself, so it was given the message
          with that around it.
        </Notice>
      );
    case 'invalid':
      return (
        <Notice tone="bad" title="Not valid">
          The message differs, or the contract does not accept this signer. Some contracts take a
          wallet’s signature only if you name the wallet, under Advanced.
        </Notice>
      );
    case 'refused': {
      const nextStep = 'It may expect another length of signature, or a payload.';
      return (
        <ProblemNotice
          problem={{ cause: 'The contract could not check it.', nextStep, raw: verdict.raw }}
        />
      );
    }
  }
}
