import { AmountText } from '@/components/chain/AmountText';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { Faucet } from '@/components/shell/Faucet';
import { Detail, Details } from '@/components/ui/Details';
import { chainName } from '@/config/network';
import { useNetwork } from '@/context/network';
import type { OpenReview } from '@/context/transaction';
import { shortAddress } from '@/lib/text/words';
import type { Review } from '@/lib/tx/review';
import { Descriptions } from './Descriptions';
import { EffectsDetail } from './Effects';
import { RawMessages } from './RawMessages';

export function ReviewSummary({ review, open }: { review: Review; open: OpenReview }) {
  const { chain } = useNetwork();
  const { account, options } = open;
  return (
    <>
      {review.outcome === 'would-fail' && (
        <ProblemNotice title="This transaction would fail" problem={review.problem}>
          {review.lacksFee && <Faucet address={account.address} />}
        </ProblemNotice>
      )}
      {review.outcome === 'not-simulated' && (
        <ProblemNotice tone="warn" title="This could not be simulated" problem={review.problem} />
      )}
      <Descriptions descriptions={review.descriptions} />
      <Details>
        {review.outcome === 'ready' && (
          <>
            <EffectsDetail effects={review.effects} />
            <Detail label="Fee">
              <AmountText amount={review.draft.fee} />
            </Detail>
          </>
        )}
        {options.memo && <Detail label="Memo">{options.memo}</Detail>}
        <Detail label="Signed by">
          {account.name} <span className="font-mono text-xs">{shortAddress(account.address)}</span>
        </Detail>
        <Detail label="Chain">{chainName(chain)}</Detail>
      </Details>
      <RawMessages messages={review.messages} />
    </>
  );
}
