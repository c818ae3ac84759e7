import type { Chain } from '@/config/chain';
import { toCoin, type Asset } from '@/lib/amount/amount';
import { amountMistake, parseAmount } from '@/lib/amount/parse';
import { parseAddress } from '@/lib/chain/address';
import type { ContractRecipe } from '@/lib/deploy/recipe';
import { characterCount } from '@/lib/text/words';
import type { Criterion, InstantiateMsg } from './generated/activity';

const LIMITS = { name: 64, description: 280, points: 1_000_000n };

export type Kind = 'coins' | 'nft' | 'liquidity';

export type Typed = Record<
  'name' | 'description' | 'points' | 'amount' | 'contract' | 'pool',
  string
>;

interface Choices {
  kind: Kind;
  /** For coins. */
  asset: Asset;
  /** For the other kinds. */
  chain: Chain;
}

export function activityRecipe(key: string, msg: InstantiateMsg): ContractRecipe {
  return { key, artifact: 'holding_activity', label: 'Orrery activity', instantiateMsg: () => msg };
}

function readCriterion(typed: Typed, { kind, asset, chain }: Choices) {
  const mistakes: Partial<Typed> = {};
  if (kind === 'coins') {
    const parsed = parseAmount(typed.amount, asset);
    const amount = parsed.kind === 'amount' ? parsed.amount : { units: 0n, asset };
    if (amount.units === 0n) mistakes.amount = amountMistake(parsed) ?? 'Enter more than zero.';
    return { criterion: { coins: { minimum: toCoin(amount) } }, mistakes };
  }

  const parsed = parseAddress(typed.contract, chain);
  const address = parsed.kind === 'address' ? parsed.address : '';
  if (parsed.kind === 'invalid') mistakes.contract = parsed.reason;
  if (parsed.kind === 'empty') mistakes.contract = 'Enter its address.';

  const number = /^(?:lp\/)?([1-9]\d{0,18})$/i.exec(typed.pool.trim())?.[1];
  if (kind === 'liquidity' && !number) mistakes.pool = 'Enter its number, or a denom such as lp/1.';
  const holding =
    kind === 'nft'
      ? { nft: { collection: address } }
      : { liquidity: { pools: address, lp_denom: `lp/${number ?? ''}` } };
  const criterion: Criterion = { remote: { chain_id: chain.chainId, holding } };
  return { criterion, mistakes };
}

/** Checks a form by the contract's rules. `msg` is given only if there is no mistake. */
export function readNewActivity(manager: string, typed: Typed, choices: Choices) {
  const { criterion, mistakes } = readCriterion(typed, choices);
  const name = typed.name.trim();
  const description = typed.description.trim();
  if (name === '' || characterCount(name) > LIMITS.name) {
    mistakes.name = `Use 1 to ${LIMITS.name} characters.`;
  }
  if (characterCount(description) > LIMITS.description) {
    mistakes.description = `Use at most ${LIMITS.description} characters.`;
  }
  const digits = typed.points.trim().replace(/(?<=\d)[,\s'](?=\d{3}(?!\d))/g, '');
  const points = /^\d{1,7}$/.test(digits) ? BigInt(digits) : 0n;
  if (points === 0n || points > LIMITS.points) {
    mistakes.points = 'Use a whole number from 1 to 1,000,000.';
  }
  const settings = { manager, name, description, score: String(points) };
  const msg: InstantiateMsg = { settings, criterion };
  return { mistakes, msg: Object.keys(mistakes).length === 0 ? msg : undefined };
}
