'use client';

import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { useChainTime } from '@/components/chain/use-chain-time';
import { Card } from '@/components/ui/Card';
import { SelectField } from '@/components/ui/Field';
import { Stack } from '@/components/ui/Stack';
import { useSelect } from '@/components/ui/use-select';
import { useTimeZone } from '@/context/stored';
import { at, countField, dateField } from '@/lib/jobs/draft/fields';
import { attempt, JobMistake } from '@/lib/jobs/engine/mistake';
import { daysToFinish, paymentPlan, type Payment } from '@/lib/jobs/templates/payment';
import { zoneName } from '@/lib/text/wall-time';
import { CreateJob } from '../create/CreateJob';
import { CheckedField, CoinField, ROW } from '../create/fields';
import { required, useCoin } from '../create/use-coin';

const UNITS = [
  { value: '86400', label: 'days' },
  { value: '604800', label: 'weeks' },
  { value: '3600', label: 'hours' },
  { value: '60', label: 'minutes' },
];

/** Time for a keeper that is late. */
const SPARE_DAYS = 7n;

export function PaymentForm() {
  const [to, coin, [zone]] = [useAddressField(), useCoin(), useTimeZone()];
  const [, unit] = useSelect(UNITS, (option) => option);
  const [every, setEvery] = useState('30');
  const [runs, setRuns] = useState('12');
  const [start, setStart] = useState('');
  const now = BigInt(Math.floor((useChainTime() ?? 0) / 1_000));

  function readStart(typed: string) {
    const seconds = dateField(typed, zone);
    if (seconds < now) throw new JobMistake('By the chain’s clock, that has passed.');
    return seconds;
  }
  const payment = attempt((): Payment => ({
    to: required(to.address, 'a recipient'),
    amount: at('Each payment', coin.read),
    period: at('Every', () => countField(every)) * BigInt(unit.value),
    runs: at('Payments', () => countField(runs)),
    start: start ? at('First payment', () => readStart(start)) : undefined,
  }));
  const days = payment.value && now > 0n ? daysToFinish(payment.value, now) : undefined;

  return (
    <CreateJob
      plan={payment.value ? { value: paymentPlan(payment.value) } : payment}
      suggested={{ name: 'Recurring payment', days: days && days + SPARE_DAYS }}
      leastDays={days}
    >
      <Card title="The payment">
        <Stack>
          <AddressField label="Recipient" {...to.field} />
          <CoinField label="Each payment" {...coin} />
          <div className={ROW}>
            <CheckedField
              label="Every"
              inputMode="numeric"
              value={every}
              onChange={setEvery}
              read={countField}
            />
            <SelectField label="Unit" {...unit} />
            <CheckedField
              label="Payments"
              inputMode="numeric"
              value={runs}
              onChange={setRuns}
              read={countField}
              hint="All are funded now."
            />
            <CheckedField
              label="First payment"
              type="datetime-local"
              value={start}
              onChange={setStart}
              read={readStart}
              hint={`In ${zoneName(zone)}. Leave it empty for at once.`}
            />
          </div>
        </Stack>
      </Card>
    </CreateJob>
  );
}
