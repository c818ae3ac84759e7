import { useState, type ComponentType } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { CoinFields, useCoinFields } from '@/components/chain/CoinFields';
import { QueryView } from '@/components/chain/QueryView';
import { useAddressField, useTypedAddress } from '@/components/chain/use-address-field';
import { ChainField } from '@/components/ibc/ChainField';
import { TextAreaField } from '@/components/ui/Field';
import { OnChain, useNetwork } from '@/context/network';
import type { Amount } from '@/lib/amount/amount';
import { feeAsset } from '@/lib/amount/fee';
import { routesFrom, type Route } from '@/lib/ibc/routes';
import { executeContract, send, transfer } from '@/lib/actions/messages';
import { jsonMistake } from '@/lib/text/json';
import { useRemoteBalances } from './hooks';
import { EditorForm, type EditorProps } from './EditorForm';

type FundedProps = EditorProps & { balances: [Amount, ...Amount[]] };

function Funded({ Fields, ...props }: EditorProps & { Fields: ComponentType<FundedProps> }) {
  const nothing = { units: 0n, asset: feeAsset(useNetwork().chain) };
  return (
    <QueryView query={useRemoteBalances(props.account)}>
      {([first = nothing, ...others]) => <Fields {...props} balances={[first, ...others]} />}
    </QueryView>
  );
}

/** The account never pays the fee, so "all" is the whole balance. */
function useRemoteCoins(balances: FundedProps['balances']) {
  const coins = useCoinFields(balances);
  return {
    ...coins,
    amount: coins.quantity?.kind === 'exact' ? coins.quantity.amount : coins.quantity?.balance,
  };
}

function SendFields({ balances, onAdd }: FundedProps) {
  const { field, address } = useAddressField();
  const { field: coinField, amount, mistake } = useRemoteCoins(balances);
  const message = !address
    ? 'Enter the recipient’s address.'
    : amount
      ? send(address, amount)
      : mistake;
  return (
    <EditorForm {...{ message, onAdd }}>
      <AddressField label="Recipient" {...field} />
      <CoinFields {...coinField} />
    </EditorForm>
  );
}

function OnwardFields({ balances, onAdd, routes }: FundedProps & { routes: [Route, ...Route[]] }) {
  const [destination, setDestination] = useState(routes[0].destination);
  const [text, setText] = useState('');
  const { field, amount, mistake } = useRemoteCoins(balances);
  const { channelId } = routes.find((route) => route.destination === destination) ?? routes[0];
  const to = useTypedAddress(text, destination);
  const message =
    to.address === undefined
      ? 'Enter the recipient’s address.'
      : amount
        ? transfer(channelId, to.address, amount)
        : mistake;
  return (
    <EditorForm {...{ message, onAdd }}>
      <ChainField
        label="To"
        choices={routes.map((route) => route.destination)}
        value={destination}
        onChange={setDestination}
      />
      <OnChain rpc={destination}>
        <AddressField label="Recipient" {...to.field} onChange={setText} />
      </OnChain>
      <CoinFields {...field} />
    </EditorForm>
  );
}

function TransferFields(props: FundedProps) {
  const [first, ...others] = routesFrom(useNetwork().rpc);
  return first ? (
    <OnwardFields {...props} routes={[first, ...others]} />
  ) : (
    <p>The network lists no channel from that chain.</p>
  );
}

function ExecuteFields({ balances, onAdd }: FundedProps) {
  const { field, address } = useAddressField();
  const [text, setText] = useState('');
  const coins = useRemoteCoins(balances);
  const json = text.trim();

  function message() {
    if (!address) return 'Enter the contract’s address.';
    if (json === '' || jsonMistake(json)) return 'Enter the message as JSON.';
    return coins.amount === undefined && !coins.isEmpty
      ? coins.mistake
      : executeContract(address, json, coins.amount);
  }

  return (
    <EditorForm message={message()} onAdd={onAdd}>
      <AddressField label="Contract" {...field} />
      <TextAreaField
        label="Message"
        rows={3}
        value={text}
        onChange={setText}
        error={jsonMistake(json)}
        hint="JSON. Coins are optional."
      />
      <CoinFields {...coins.field} />
    </EditorForm>
  );
}

export const SendEditor = (props: EditorProps) => <Funded {...props} Fields={SendFields} />;
export const TransferEditor = (props: EditorProps) => <Funded {...props} Fields={TransferFields} />;
export const ExecuteEditor = (props: EditorProps) => <Funded {...props} Fields={ExecuteFields} />;
