import { randomUUID } from 'node:crypto';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import type { Rpc } from '@/lib/chain/rpc';
import { deploy } from '@/lib/deploy/deploy';
import { FEATURES } from '@/lib/registry/recipes';
import type { Message } from '@/lib/tx/message';
import { review } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import { builtInWallet } from '@/lib/wallet/built-in';
import type { Wallet } from '@/lib/wallet/wallet';
import { readArtifact } from './read-artifact';

/** A wallet's holder, who reviews and sends through the app's own pipeline. */
export async function actorOf(rpc: Rpc, wallet: Wallet) {
  const account = await wallet.account(rpc.chain);
  const reviewOf = (...messages: Message[]) => review(rpc, account, { messages });
  return {
    ...(await unattendedSender(rpc, wallet)),
    rpc,
    wallet,
    account,
    reviewOf,
    /** Why the review says that these would fail, if it does. */
    refusal: async (...messages: Message[]) => (await reviewOf(...messages)).problem?.cause,
    described: async (message: Message) => (await reviewOf(message)).descriptions[0],
  };
}

/** The first has deployed a seeded world's contracts, and holds their roles. */
export const builtInActor = (rpc: Rpc, position = 0) =>
  actorOf(rpc, builtInWallet(LOCAL_ACCOUNTS[position]));

/** New contracts of these features, as the Deploy page leaves them. It gives the chain's contracts. */
export async function deployAfresh(rpc: Rpc, ...names: string[]) {
  const { address: deployer, send } = await builtInActor(rpc);
  const features = FEATURES.filter(({ name }) => names.includes(name));
  const deployment = { features, deployer, admin: undefined, name: randomUUID() };
  return deploy(rpc, deployment, { send, readArtifact });
}
