import { LOCAL_ATTESTATORS } from '@/config/local-accounts';
import type { Network } from '@/config/network';
import { attestationKey } from '@/lib/attestations/key';
import { Sidecar } from '@/lib/attestations/sidecar/sidecar';
import { Rpc } from '@/lib/chain/rpc';
import { builtInWallet, publishedKey } from '@/lib/wallet/built-in';
import type { Wallet } from '@/lib/wallet/wallet';
import { repeatRounds, type Rounds } from '../rounds';

export const UNLISTED = 'The attestation clients could not be listed.';

export interface Identity {
  /** Starts each line that it reports. */
  prefix: string;
  wallet: Wallet;
  secret: (coinType: number) => Promise<Uint8Array>;
}

export const BUILT_IN: readonly Identity[] = LOCAL_ATTESTATORS.map((account) => ({
  prefix: `${account.name}: `,
  wallet: builtInWallet(account),
  secret: (coinType) => publishedKey(account.mnemonic, coinType),
}));

/** Each reads the chains for itself. Nothing if the network has no attestation contract. */
export function sidecarsFor(
  network: Network,
  identities: readonly Identity[],
  report: Rounds['report'],
) {
  const [{ chainId, coinType, contracts }] = network.chains;
  const contract = contracts.attestation;
  if (!contract) return undefined;
  const sidecars = identities.map(
    async ({ prefix, wallet, secret }) =>
      new Sidecar({
        rpc: Rpc.ofNetwork(network)[0],
        key: attestationKey(await secret(coinType), { chainId, contract }),
        wallet,
        report: (line) => report(prefix + line),
      }),
  );
  return {
    /** In turn, so that each one's gas is estimated with the others' signatures in place. */
    async round(): Promise<boolean> {
      let wentWell = true;
      for (const sidecar of sidecars) wentWell = (await (await sidecar).round()) && wentWell;
      return wentWell;
    },
  };
}

export function keepAttesting(
  identities: readonly Identity[],
  rounds: Pick<Rounds, 'network' | 'seconds' | 'report'>,
): () => void {
  return repeatRounds({
    ...rounds,
    failure: UNLISTED,
    workerFor: (network, report) => sidecarsFor(network, identities, report),
  });
}
