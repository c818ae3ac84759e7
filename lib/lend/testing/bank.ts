import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { assetOf } from '@/lib/amount/amount';
import { decimal, ONE } from '@/lib/amount/decimal';
import { Rpc } from '@/lib/chain/rpc';
import { healthComputer } from '@/lib/health';
import { deployAfresh } from '@/lib/testing/actors';
import { readArtifact } from '@/lib/testing/read-artifact';
import { confirm, connect } from '@/localnet/testing/client';
import { NO_CAP } from '../bank';
import { actionMessage } from '../messages';
import { addMarket, setPrice } from '../owner-messages';
import { readAccount } from '../read-account';
import { readBank } from '../read-bank';

/** With 6, 8 and 18 decimals, and with figures that do not divide evenly. */
export const PRICES = {
  uusd: decimal('0.999873'),
  sat: decimal('651.234567891234567891'),
  aeth: decimal('0.000000003141592653'),
};

export const TERMS = {
  maxLtv: decimal('0.7123'),
  threshold: decimal('0.7789'),
  bonus: decimal('0.0777'),
  reserveFactor: decimal('0.13'),
  model: {
    optimal: decimal('0.7'),
    base: decimal('0.011'),
    slope1: decimal('0.19'),
    slope2: 3n * ONE,
  },
  depositEnabled: true,
  borrowEnabled: true,
  cap: NO_CAP,
};

/** Plain CosmJS as each built-in account. It is much quicker than the app's own pipeline. */
export const connectAll = (world) =>
  Promise.all(LOCAL_ACCOUNTS.map((_, index) => connect(world.url(), index)));

/** A new bank, which the first of `actors` owns and receives the reserve of. */
export async function newBank(
  world,
  actors,
  prices = PRICES,
  termsOf: (denom: string) => typeof TERMS = () => TERMS,
) {
  const [owner] = actors;
  const contracts = await deployAfresh(world.rpc(), 'lend');
  const { redBank, oracle } = contracts;
  const rpc = new Rpc({ ...world.chain(), contracts });
  const computer = await healthComputer(readArtifact);

  const message = ({ address: sender }, denom, action) =>
    actionMessage({ bank: redBank, sender }, assetOf(rpc.chain, denom), action);

  await confirm(
    actors[0],
    ...Object.entries(prices).flatMap(([denom, price]) => [
      setPrice(oracle, owner.address, denom, price),
      addMarket(redBank, owner.address, denom, termsOf(denom)),
    ]),
  );

  return {
    rpc,
    address: redBank,
    send: confirm,
    message,
    act: (actor, denom, action) => confirm(actor, message(actor, denom, action)),
    setPrice: (denom, price) => confirm(actors[0], setPrice(oracle, owner.address, denom, price)),
    query: (msg) => actors[0].client.queryContractSmart(redBank, msg),
    async standing({ address }) {
      const [bank, account] = await Promise.all([
        readBank(rpc, redBank),
        readAccount(rpc, redBank, address),
      ]);
      return { computer, bank, account };
    },
  };
}
