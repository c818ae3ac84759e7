import { AmountField } from '@/components/chain/AmountField';
import { SelectField } from '@/components/ui/Field';
import { useSelect } from '@/components/ui/use-select';
import { least } from '@/lib/amount/decimal';
import { heldIn } from '@/lib/credit/limits';
import { toAssets, toShares } from '@/lib/credit/model/values';
import { positionIn, roomIn } from '@/lib/credit/model/vaults';
import { amountIn, vaultName, vaultOf, type Vault, type World } from '@/lib/credit/world';
import { roughAmount } from '@/lib/lend';
import { formatDuration } from '@/lib/text/duration';
import { Editor, Nothing, type EditorProps } from './Editor';
import { useUnits } from './fields';

const useVault = (world: World, vaults: readonly Vault[]) =>
  useSelect(vaults, (vault) => ({ value: vault.address, label: vaultName(world, vault) }));

const lockupText = ({ lockup }: Vault) =>
  lockup === undefined
    ? 'It can be left at any time.'
    : `Leaving takes ${formatDuration(Number(lockup) * 1000)}, during which it earns nothing.`;

export function EnterVault({ stage, onAdd }: EditorProps) {
  const { world } = stage;
  const [vault, select] = useVault(
    world,
    world.vaults.filter(({ whitelisted }) => whitelisted),
  );
  const denom = vault?.denom ?? '';
  const held = heldIn(stage, denom);
  const { units, isAll, mistake, clear, field } = useUnits(
    world,
    denom,
    held,
    vault && least(held, roomIn(world, vault)),
  );
  if (!vault) return <Nothing>No vault takes deposits.</Nothing>;
  return (
    <Editor
      steps={
        units
          ? [{ kind: 'enter-vault', vault: vault.address, denom, units: isAll ? 'all' : units }]
          : mistake
      }
      onAdd={onAdd}
      onAdded={clear}
    >
      <SelectField label="Vault" hint={lockupText(vault)} {...select} />
      <AmountField label="Amount" {...field} />
    </Editor>
  );
}

export function LeaveVault({ stage: { world, account }, onAdd }: EditorProps) {
  const sharesIn = ({ address }: Vault) => positionIn(account, address).shares;
  const [vault, select] = useVault(world, world.vaults.filter(sharesIn));
  const worth = vault ? toAssets(world, vault, sharesIn(vault)) : 0n;
  const { units, isAll, mistake, clear, field } = useUnits(world, vault?.denom ?? '', worth);
  if (!vault) return <Nothing>The account has nothing in a vault by the end of the list.</Nothing>;
  const kind = vault.lockup === undefined ? 'exit-vault' : 'request-unlock';
  const shares =
    units && (isAll ? sharesIn(vault) : least(sharesIn(vault), toShares(world, vault, units) + 1n));
  return (
    <Editor
      steps={shares ? [{ kind, vault: vault.address, shares }] : mistake}
      onAdd={onAdd}
      onAdded={clear}
    >
      <SelectField label="Vault" hint={lockupText(vault)} {...select} />
      <AmountField label="Amount" {...field} />
    </Editor>
  );
}

export function Collect({ stage: { world, account }, onAdd }: EditorProps) {
  const unlocks = account.vaults.flatMap(({ address, unlocking }) =>
    unlocking.flatMap(({ id, units }) => (id === undefined ? [] : [{ vault: address, id, units }])),
  );
  const [unlock, select] = useSelect(unlocks, ({ vault, id, units }) => ({
    value: `${vault} ${id}`,
    label: `Unlock ${id}: ${roughAmount(amountIn(world, vaultOf(world, vault)?.denom ?? '', units))}`,
  }));
  if (!unlock) return <Nothing>The account has no unlock under way.</Nothing>;
  return (
    <Editor steps={[{ kind: 'exit-unlocked', vault: unlock.vault, id: unlock.id }]} onAdd={onAdd}>
      <SelectField label="Unlock" {...select} />
    </Editor>
  );
}
