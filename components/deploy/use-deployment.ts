import { useMutation } from '@tanstack/react-query';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useTransaction } from '@/context/transaction';
import { ProblemError } from '@/lib/chain/errors';
import { deploy } from '@/lib/deploy/deploy';
import type { Deployment } from '@/lib/deploy/plan';
import { quoteDeployment } from '@/lib/deploy/quote';
import { overrideChain } from '@/lib/settings/change-networks';
import { browserStore } from '@/lib/storage/browser-store';
import type { Message } from '@/lib/tx/message';
import type { WalletAccount } from '@/lib/wallet/wallet';

const PAUSED = {
  cause: 'The deployment is paused.',
  nextStep: 'Steps that are done stay done, so you can go on now or on a later visit.',
};

async function readArtifact(file: string) {
  const response = await fetch(`/wasm/${file}`);
  if (!response.ok) throw new Error(`${file} could not be downloaded (HTTP ${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

export function useDeployment(account: WalletAccount, deployment: Deployment) {
  const selected = useNetwork();
  const { rpc, chain } = selected;
  const transaction = useTransaction();
  const { features, deployer, admin, name } = deployment;

  // Pricing sends the bytecode to the node, so it is done after each transaction and not by the clock.
  const quote = useChainQuery(
    ['deployment', deployer, admin, name, ...features.map((feature) => feature.name)],
    () => quoteDeployment(rpc, account, deployment, readArtifact),
    false,
  );

  async function send(messages: readonly Message[]) {
    if ((await transaction.review(messages)) !== 'confirmed') throw new ProblemError(PAUSED);
  }

  const run = useMutation({
    async mutationFn() {
      const all = await deploy(rpc, deployment, { send, readArtifact });
      const changed = Object.entries(all).filter(
        ([key, address]) => chain.contracts[key] !== address,
      );
      overrideChain(browserStore, selected, chain.chainId, {
        contracts: Object.fromEntries(changed),
      });
    },
  });

  return { quote, run };
}
