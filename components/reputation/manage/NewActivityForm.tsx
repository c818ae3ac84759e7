import { CreateForm } from '@/components/tx/CreateForm';
import { SelectField, TextField } from '@/components/ui/Field';
import { firstMistake, useFields } from '@/components/ui/use-fields';
import { useSelect } from '@/components/ui/use-select';
import { chainName } from '@/config/network';
import { useNetwork } from '@/context/network';
import { feeAsset } from '@/lib/amount/fee';
import { routesFrom } from '@/lib/ibc/routes';
import {
  activityRecipe,
  readNewActivity,
  type Kind,
  type Typed,
} from '@/lib/reputation/new-activity';
import { useManager } from '../hooks';

const KINDS: { value: Kind; label: string }[] = [
  { value: 'coins', label: 'Holding coins here' },
  { value: 'nft', label: 'Owning an NFT on another chain' },
  { value: 'liquidity', label: 'A liquidity position on another chain' },
];

const BLANK: Typed = { name: '', description: '', points: '', amount: '', contract: '', pool: '' };

export function NewActivityForm({ onCreated }: { onCreated: (address: string) => void }) {
  const { rpc, chain: home } = useNetwork();
  const others = [...new Set(routesFrom(rpc).map(({ destination }) => destination.chain))];
  const [chosen, kindField] = useSelect(
    others.length > 0 ? KINDS : KINDS.slice(0, 1),
    (each) => each,
  );
  const [chain = home, chainField] = useSelect(others, (each) => ({
    value: each.chainId,
    label: chainName(each),
  }));
  const [asset = feeAsset(home), assetField] = useSelect(
    home.assets.length > 0 ? home.assets : [feeAsset(home)],
    ({ denom, symbol }) => ({ value: denom, label: symbol }),
  );
  const [typed, field] = useFields(BLANK);
  const kind = chosen?.value ?? 'coins';
  const { msg, mistakes } = readNewActivity(useManager(), typed, { kind, asset, chain });

  const labels: Typed = {
    amount: 'Least balance',
    contract: kind === 'nft' ? 'Collection' : 'Pools contract',
    pool: 'Pool',
    name: 'Name',
    description: 'Description',
    points: 'Points',
  };
  const text = (name: keyof Typed) => ({ label: labels[name], ...field(name, mistakes) });

  return (
    <CreateForm
      recipe={msg ? [activityRecipe('activity', msg)] : firstMistake(labels, mistakes)}
      action="Create and register"
      onCreated={(addressOf) => onCreated(addressOf('activity'))}
    >
      <h2 className="text-base font-semibold">New activity</h2>
      <SelectField label="Met by" {...kindField} />
      {kind === 'coins' ? (
        <>
          <SelectField label="Asset" {...assetField} />
          <TextField {...text('amount')} inputMode="decimal" />
        </>
      ) : (
        <>
          <SelectField label="Chain" {...chainField} />
          <TextField
            {...text('contract')}
            placeholder={`${chain.bech32Prefix}1…`}
            spellCheck={false}
          />
          {kind === 'liquidity' && <TextField {...text('pool')} placeholder="lp/1" />}
        </>
      )}
      <TextField {...text('name')} />
      <TextField {...text('description')} />
      <TextField
        {...text('points')}
        inputMode="numeric"
        hint="None of this can be changed later."
      />
    </CreateForm>
  );
}
