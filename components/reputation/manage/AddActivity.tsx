import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { useNetwork } from '@/context/network';
import { useTransaction } from '@/context/transaction';
import { parseAddress } from '@/lib/chain/address';
import { registerActivity } from '@/lib/reputation/messages';
import { useManager } from '../hooks';
import { NewActivityForm } from './NewActivityForm';

export default function AddActivity({ owner }: { owner: string }) {
  const manager = useManager();
  const transaction = useTransaction();
  const [text, setText] = useState('');
  const [created, setCreated] = useState<string>();
  const parsed = parseAddress(text, useNetwork().chain);

  /** The address stays in the field if the review is closed, so that the contract is not lost. */
  async function registerNew(address: string) {
    setCreated(address);
    setText(address);
    const ending = await transaction.review([registerActivity(manager, owner, address)]);
    if (ending !== 'not-done') setText('');
  }

  return (
    <>
      <NewActivityForm key={created} onCreated={(address) => void registerNew(address)} />
      <Card title="Register an existing activity">
        <TransactionForm
          messages={
            parsed.kind === 'address'
              ? [registerActivity(manager, owner, parsed.address)]
              : 'Enter the activity’s address.'
          }
          action="Review registration"
          tone="secondary"
          onSent={() => setText('')}
        >
          <AddressField label="Activity contract" value={text} onChange={setText} />
        </TransactionForm>
      </Card>
    </>
  );
}
