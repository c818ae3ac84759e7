import { useState } from 'react';
import { AmountText } from '@/components/chain/AmountText';
import { QueryView } from '@/components/chain/QueryView';
import { Card } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { Tabs } from '@/components/ui/Tabs';
import { MAX_UNITS } from '@/lib/amount/units';
import type { Token } from '@/lib/chain/cw20';
import type { Minter } from '@/lib/tokens/queries';
import { Allowances } from './Allowances';
import { useTokenBalance } from './hooks';
import { AllowForm, BurnForm, MintForm, SendForm, TransferForm } from './TokenForms';

const ACTIONS = [
  { value: 'transfer', label: 'Transfer', Form: TransferForm },
  { value: 'send', label: 'Send to a contract', Form: SendForm },
  { value: 'allow', label: 'Allow', Form: AllowForm },
  { value: 'burn', label: 'Burn', Form: BurnForm },
  { value: 'mint', label: 'Mint', Form: MintForm },
];

interface HoldingProps {
  token: Token;
  holder: string;
  /** Given only to the minter. */
  minter: Minter | null;
}

export default function Holding({ token, holder, minter }: HoldingProps) {
  const { address, asset, supply } = token;
  const balance = useTokenBalance(address, holder);
  const [chosen, setChosen] = useState('transfer');
  const actions = ACTIONS.filter(({ value }) => value !== 'mint' || minter);
  const Form = actions.find(({ value }) => value === chosen)?.Form ?? TransferForm;
  const mintable = (minter?.cap ?? MAX_UNITS) - supply;

  return (
    <Stack>
      <Card title="Your balance">
        <QueryView query={balance}>
          {(units) => (
            <Stack>
              <p className="text-2xl font-semibold foreign">
                <AmountText amount={{ units, asset }} />
              </p>
              <Tabs label="Action" tabs={actions} value={chosen} onChange={setChosen} />
              <Form
                token={address}
                holder={holder}
                available={{ units: Form === MintForm ? mintable : units, asset }}
                isCapped={typeof minter?.cap === 'bigint'}
              />
            </Stack>
          )}
        </QueryView>
      </Card>
      <Allowances token={token} owner={holder} />
    </Stack>
  );
}
