import { remainder } from '@/lib/amount/decimal';
import { formatDuration } from '@/lib/text/duration';
import type { ActionOf } from '../actions';
import { vaultOf, type Positions, type Vault, type VaultPosition } from '../world';
import { StepFault, type Ledger } from './ledger';
import { toAssets, toShares, vaultAssets } from './values';

function requireVault({ world }: Ledger, address: string): Vault {
  const vault = vaultOf(world, address);
  if (!vault) throw new StepFault('The manager does not list this vault.');
  return vault;
}

export const positionIn = ({ vaults }: Positions, address: string): VaultPosition =>
  vaults.find((each) => each.address === address) ?? { address, shares: 0n, unlocking: [] };

export function setPosition(ledger: Ledger, id: string, position: VaultPosition): void {
  const others = ledger.account(id).vaults.filter(({ address }) => address !== position.address);
  const isHeld = position.shares > 0n || position.unlocking.length > 0;
  ledger.change(id, { vaults: isHeld ? [...others, position] : others });
}

/** Mints or burns an account's shares, as the vault's Red Bank deposit becomes `scaled`. */
function settle(
  ledger: Ledger,
  id: string,
  vault: Vault,
  move: Record<'shares' | 'units' | 'scaled', bigint>,
) {
  const { shares, units, scaled } = move;
  const { depositsScaled } = ledger.market(vault.denom).market;
  ledger.moveInBank(vault.denom, units, { depositsScaled: depositsScaled + scaled - vault.scaled });
  const changed = {
    ...vault,
    scaled,
    supply: vault.supply + shares,
    managerShares: vault.managerShares + shares,
  };
  const vaults = ledger.world.vaults.map((each) =>
    each.address === vault.address ? changed : each,
  );
  ledger.world = { ...ledger.world, vaults };
  const position = positionIn(ledger.account(id), vault.address);
  setPosition(ledger, id, { ...position, shares: position.shares + shares });
}

export const roomIn = (world: Ledger['world'], vault: Vault): bigint =>
  remainder(vault.cap, toAssets(world, vault, vault.managerShares));

export function enterVault(ledger: Ledger, action: ActionOf<'enter-vault'>): void {
  const vault = requireVault(ledger, action.vault);
  if (!vault.whitelisted) throw new StepFault('This vault takes no more deposits.');
  if (action.denom !== vault.denom) throw new StepFault('This vault takes another coin.');
  ledger.requireAllowed(vault.denom);
  const units = ledger.resolve(action);
  ledger.credit(vault.denom, -units);
  const room = roomIn(ledger.world, vault);
  if (units > room)
    throw new StepFault(`The vault is full: it has room for ${ledger.text(vault.denom, room)}.`);

  const { market, scales } = ledger.market(vault.denom);
  if (!market.depositEnabled || scales.deposit(market.depositsScaled) + units > market.cap) {
    throw new StepFault('Red Bank, where the vault lends, will not take this deposit.');
  }
  const shares = toShares(ledger.world, vault, units);
  if (shares === 0n) throw new StepFault('That is too little for a share.');
  settle(ledger, ledger.own.id, vault, {
    shares,
    units,
    scaled: vault.scaled + scales.scaleDeposit(units),
  });
}

/** Burns an account's shares, and gives the coins that they were worth. */
export function redeem(ledger: Ledger, id: string, address: string, shares: bigint): bigint {
  const vault = requireVault(ledger, address);
  if (shares > positionIn(ledger.account(id), address).shares) {
    throw new StepFault('The account does not have that much in the vault by this step.');
  }
  const units = toAssets(ledger.world, vault, shares);
  if (units === 0n) throw new StepFault('That is too little to take out.');
  const scaled = ledger
    .market(vault.denom)
    .scales.scaleDeposit(vaultAssets(ledger.world, vault) - units);
  settle(ledger, id, vault, { shares: -shares, units: -units, scaled });
  return units;
}

export function leaveVault(
  ledger: Ledger,
  action: ActionOf<'exit-vault' | 'request-unlock'>,
): void {
  const { address, denom, lockup } = requireVault(ledger, action.vault);
  if ((lockup === undefined) !== (action.kind === 'exit-vault')) {
    throw new StepFault(
      lockup === undefined ? 'This vault has no lock-up.' : 'This vault must be unlocked first.',
    );
  }
  const units = redeem(ledger, ledger.own.id, address, action.shares);
  if (lockup === undefined) {
    ledger.credit(denom, units);
    return;
  }

  const position = positionIn(ledger.own, address);
  const { maxUnlocking, bank } = ledger.world;
  if (position.unlocking.length >= maxUnlocking) {
    throw new StepFault(`An account can have ${maxUnlocking} unlocks at once. Collect one first.`);
  }
  const unlock = { id: undefined, units, releaseAt: bank.now + lockup };
  setPosition(ledger, ledger.own.id, { ...position, unlocking: [...position.unlocking, unlock] });
}

export function exitUnlocked(ledger: Ledger, action: ActionOf<'exit-unlocked'>): void {
  const vault = requireVault(ledger, action.vault);
  const position = positionIn(ledger.own, vault.address);
  const unlock = position.unlocking.find(({ id }) => id === action.id);
  if (!unlock) throw new StepFault('The account has no such unlock by this step.');
  const wait = remainder(unlock.releaseAt ?? 0n, ledger.world.bank.now);
  if (wait > 0n)
    throw new StepFault(`It is not due for another ${formatDuration(Number(wait) * 1000)}.`);
  const unlocking = position.unlocking.filter((each) => each !== unlock);
  setPosition(ledger, ledger.own.id, { ...position, unlocking });
  ledger.credit(vault.denom, unlock.units);
}
