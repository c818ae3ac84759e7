import { Address } from '@/components/chain/Address';
import { AmountText } from '@/components/chain/AmountText';
import { Detail } from '@/components/ui/Details';
import { useNetwork } from '@/context/network';
import { criterionRows } from '@/lib/reputation/criterion';
import type { Criterion } from '@/lib/reputation/generated/activity';

/** Rows for a `Details`. */
export function CriterionDetails({ criterion }: { criterion: Criterion }) {
  return criterionRows(useNetwork().rpc, criterion).map((row) => (
    <Detail key={row.label} label={row.label}>
      {'text' in row && row.text}
      {'address' in row && <Address address={row.address} />}
      {'amount' in row && <AmountText amount={row.amount} />}
    </Detail>
  ));
}
