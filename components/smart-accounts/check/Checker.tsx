'use client';

import { useMutation } from '@tanstack/react-query';
import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { ContractFacts } from '@/components/chain/ContractFacts';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { useAddressField, useTypedAddress } from '@/components/chain/use-address-field';
import { Button } from '@/components/ui/Button';
import { Card, Columns } from '@/components/ui/Card';
import { Disclosure } from '@/components/ui/Disclosure';
import { TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { Stack } from '@/components/ui/Stack';
import { SubmitButton } from '@/components/ui/SubmitButton';
import { useNetwork } from '@/context/network';
import { useAccount } from '@/context/wallet/provider';
import { readProblem } from '@/lib/chain/read-problem';
import { checkSignatures, type Check } from '@/lib/smart-accounts/check';
import {
  MAX_SIGNATURES,
  readData,
  readPayload,
  readSignature,
} from '@/lib/smart-accounts/signatures';
import { Standards } from '../Standards';
import { PairFields, type TypedPair } from './PairFields';
import { VerdictNotice } from './VerdictNotice';

const emptyPair = (id: number): TypedPair => ({ id, data: '', form: 'text', signature: '' });

function usePairs() {
  const [pairs, setPairs] = useState([emptyPair(0)]);
  return {
    pairs,
    add: () => setPairs([...pairs, emptyPair((pairs.at(-1)?.id ?? 0) + 1)]),
    remove: (id: number) => setPairs(pairs.filter((pair) => pair.id !== id)),
    change: (id: number, changes: Partial<TypedPair>) =>
      setPairs((latest) => latest.map((pair) => (pair.id === id ? { ...pair, ...changes } : pair))),
  };
}

export function Checker() {
  const { rpc } = useNetwork();
  const me = useAccount()?.address ?? '';
  const [typed, setTyped] = useState(useSearchParams().get('contract') ?? '');
  const { address: contract, field } = useTypedAddress(typed, rpc);
  const signer = useAddressField();
  const [payload, setPayload] = useState('');
  const { pairs, add, remove, change } = usePairs();

  function readCheck(): Check | string {
    if (!contract) return 'Enter the contract’s address.';
    const read = pairs.flatMap((pair) => {
      const [data, signature] = [
        readData(pair.data, pair.form).value,
        readSignature(pair.signature).value,
      ];
      return data && signature ? [{ data, signature }] : [];
    });
    if (read.length < pairs.length) return 'Enter each message and its signature.';
    if (signer.field.value.trim() && !signer.address) return 'Correct the wallet, under Advanced.';
    const { value, mistake } = readPayload(payload);
    if (mistake) return 'Correct the payload, under Advanced.';
    return { contract, pairs: read, signer: signer.address, payload: value };
  }

  const check = readCheck();
  const asking = useMutation({ mutationFn: (asked: Check) => checkSignatures(rpc, asked) });
  // A verdict is shown only beside the very fields that it was given for.
  const answer = JSON.stringify(asking.variables) === JSON.stringify(check) ? asking : undefined;

  return (
    <>
      <Columns>
        <Card title="Signatures">
          <Form onSubmit={() => typeof check !== 'string' && asking.mutate(check)}>
            <AddressField
              label="Contract"
              hint="Any contract with cw81."
              {...field}
              onChange={setTyped}
            />
            {pairs.map((pair, position) => (
              <div
                key={pair.id}
                role="group"
                aria-label={`Pair ${position + 1}`}
                className="flex flex-col gap-4 border-t pt-4"
              >
                <PairFields
                  pair={pair}
                  onChange={(changes) => change(pair.id, changes)}
                  onSigned={() => signer.field.onChange(me)}
                />
                {answer?.data?.[position] && <VerdictNotice verdict={answer.data[position]} />}
                {pairs.length > 1 && (
                  <Button size="small" className="self-start" onClick={() => remove(pair.id)}>
                    Remove this one
                  </Button>
                )}
              </div>
            ))}
            {pairs.length < MAX_SIGNATURES && <Button onClick={add}>Add another signature</Button>}
            <Disclosure label="Advanced">
              <AddressField
                label="Wallet that signed"
                hint="For a contract that hashes the data as it is given."
                {...signer.field}
              />
              <TextField
                label="Payload"
                value={payload}
                onChange={setPayload}
                hint="Base64 or JSON, if the contract takes one."
                error={readPayload(payload).mistake}
              />
            </Disclosure>
            {answer?.error && <ProblemNotice problem={readProblem(answer.error)} />}
            <SubmitButton
              busy={asking.isPending}
              blockedBy={typeof check === 'string' ? check : undefined}
            >
              Check
            </SubmitButton>
          </Form>
        </Card>
        <Stack>
          <Card title="Standards">
            <Stack>
              {contract && <Standards address={contract} />}
              <p className="text-muted">
                {contract
                  ? 'This is the contract’s own word, as its verdicts are. One that declares nothing may still answer.'
                  : 'Enter a contract to see which it supports.'}
              </p>
            </Stack>
          </Card>
        </Stack>
      </Columns>
      <ContractFacts contracts={{ contract }} />
    </>
  );
}
