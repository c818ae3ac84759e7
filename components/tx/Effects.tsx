import clsx from 'clsx';
import { Address } from '@/components/chain/Address';
import { AmountText } from '@/components/chain/AmountText';
import { Detail } from '@/components/ui/Details';
import type { Effect } from '@/lib/tx/record';

function EffectLine({ effect }: { effect: Effect }) {
  const gains = effect.kind === 'nft' ? effect.arrives : effect.change.units > 0n;
  return (
    <>
      <p className={clsx('font-semibold', gains && 'text-good')}>
        {effect.kind === 'nft' ? (
          <>
            {gains ? '+' : '−'}NFT <bdi>{effect.tokenId}</bdi>
          </>
        ) : (
          <AmountText amount={effect.change} signed />
        )}
      </p>
      {/* A contract chooses its own symbol, so only its address says which token this is. */}
      {effect.kind !== 'coin' && (
        <p className="text-xs text-muted">
          of the contract <Address address={effect.contract} />
        </p>
      )}
    </>
  );
}

/** With no effects given, they are not known, which is not the same as none. */
export function EffectsDetail({ effects }: { effects: readonly Effect[] | undefined }) {
  return (
    <Detail label="Balance change">
      {!effects && 'Could not be read'}
      {effects?.length === 0 && 'None, apart from the fee'}
      {effects?.map((effect, position) => (
        <EffectLine key={position} effect={effect} />
      ))}
    </Detail>
  );
}
