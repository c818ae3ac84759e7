import type { Network } from '@/config/network';
import { networkFileText, withChain } from '@/config/write-network';
import { Rpc } from '@/lib/chain/rpc';
import { deploy } from '@/lib/deploy/deploy';
import { stepTitle, type Deployment, type Step } from '@/lib/deploy/plan';
import { quoteDeployment } from '@/lib/deploy/quote';
import { unattendedSender } from '@/lib/tx/sender';
import { mnemonicWallet } from '@/lib/wallet/mnemonic-wallet';
import { failWith } from '../chain-failure';
import { CommandError } from '../command-error';
import { chosenChain, chosenDeployment, chosenNetwork } from '../deploy/choices';
import type { DeployFlags } from '../deploy/command';
import { acknowledgeUnaudited, agreeToSign } from '../deploy/consent';
import { OutFile } from '../deploy/out-file';
import { summary } from '../deploy/summary';
import { readMnemonic } from '../mnemonic';
import { readArtifact } from '../read-artifact';

const RESUME = 'Steps that are done stay done. Run the same command to go on.';

async function signSteps(
  network: Network,
  deploymentBy: (deployer: string) => Deployment,
  out: OutFile,
  flags: DeployFlags,
): Promise<void> {
  const chain = chosenChain(network, flags);
  const fileWith = (contracts: Record<string, string>) =>
    networkFileText(withChain(network, chain.chainId, { contracts }));

  await acknowledgeUnaudited(chain, flags);
  const wallet = mnemonicWallet('Deployer', await readMnemonic());
  const account = await wallet.account(chain).catch(failWith('Nothing was signed.'));
  const deployment = deploymentBy(account.address);

  const rpc = new Rpc(chain);
  const quote = await quoteDeployment(rpc, account, deployment, readArtifact).catch(
    failWith(`Nothing was signed. The account is ${account.address}.`),
  );
  await out.check(fileWith(quote.plan.contracts));
  console.log(summary(chain, deployment, quote));
  if (quote.plan.steps.some((step) => !step.done)) await agreeToSign(flags);

  const { send } = await unattendedSender(rpc, wallet);
  const onStep = (step: Step) => console.error(`${stepTitle(step)}…`);
  const contracts = await deploy(rpc, deployment, { send, readArtifact, onStep }).catch(
    failWith(RESUME),
  );
  const created = quote.plan.steps.flatMap((step) =>
    step.kind === 'create' ? step.contracts : [],
  );
  for (const { key, address } of created) console.log(`${key}: ${address}`);
  await out.save(fileWith(contracts));
}

export async function deployFeatures(flags: DeployFlags): Promise<void> {
  const network = await chosenNetwork(flags);
  const { features, by } = chosenDeployment(flags, chosenChain(network, flags));
  if (!flags.out?.trim()) throw new CommandError('Name the network file to write with --out FILE.');
  const out = new OutFile(flags.out, flags.network);

  if (features.length > 0) {
    await signSteps(network, by, out, flags);
  } else {
    console.log('This network has every feature. To deploy one again, name it in --features.');
    await out.check(networkFileText(network));
    await out.save(networkFileText(network));
  }
  console.log(`The network file is ${out.path}. Serve it with orrery start --network.`);
}
