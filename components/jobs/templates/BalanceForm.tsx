'use client';

import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { Card } from '@/components/ui/Card';
import { SelectField } from '@/components/ui/Field';
import { Stack } from '@/components/ui/Stack';
import { useSelect } from '@/components/ui/use-select';
import { useAccount } from '@/context/wallet/provider';
import { formatAmount } from '@/lib/amount/format';
import { at } from '@/lib/jobs/draft/fields';
import { attempt } from '@/lib/jobs/engine/mistake';
import { balancePlan } from '@/lib/jobs/templates/balance';
import { CreateJob } from '../create/CreateJob';
import { CoinField } from '../create/fields';
import { required, useCoin } from '../create/use-coin';

const DIRECTIONS = [
  { value: 'lt', label: 'Falls below' },
  { value: 'gt', label: 'Rises above' },
] as const;

export function BalanceForm() {
  const watched = useAddressField(useAccount()?.address);
  const [to, level, coin] = [useAddressField(), useCoin(), useCoin()];
  const [direction = DIRECTIONS[0], directionField] = useSelect(DIRECTIONS, (option) => option);

  const plan = attempt(() =>
    balancePlan({
      watched: required(watched.address, 'an address to watch'),
      op: direction.value,
      level: at('Level', level.read),
      to: required(to.address, 'a recipient'),
      amount: at('Amount', coin.read),
    }),
  );
  const description =
    plan.value &&
    `Sends once, when the balance ${direction.label.toLowerCase()} ${formatAmount(level.read())}.`;

  return (
    <CreateJob plan={plan} suggested={{ name: 'Send on a balance', description }}>
      <Card title="Watch">
        <Stack>
          <AddressField
            label="Address to watch"
            hint="Leave it empty for your own."
            {...watched.field}
          />
          <SelectField label="When its balance" {...directionField} />
          <CoinField label="Level" assetLabel="Watched asset" {...level} />
        </Stack>
      </Card>
      <Card title="Then send">
        <Stack>
          <AddressField label="Recipient" {...to.field} />
          <CoinField
            label="Amount"
            assetLabel="Sent asset"
            hint="It moves to the job’s account now."
            {...coin}
          />
        </Stack>
      </Card>
    </CreateJob>
  );
}
