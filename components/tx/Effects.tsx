import clsx from 'clsx';
import { AmountText } from '@/components/chain/AmountText';
import { Detail } from '@/components/ui/Details';
import type { Effect } from '@/lib/tx/record';

/** With no effects given, they are not known, which is not the same as none. */
export function EffectsDetail({ effects }: { effects: readonly Effect[] | undefined }) {
  return (
    <Detail label="Balance change">
      {!effects && 'Could not be read'}
      {effects?.length === 0 && 'None, apart from the fee'}
      {effects?.map(({ change }) => (
        <p
          key={change.asset.denom}
          className={clsx('font-semibold', change.units > 0n && 'text-good')}
        >
          <AmountText amount={change} signed />
        </p>
      ))}
    </Detail>
  );
}
