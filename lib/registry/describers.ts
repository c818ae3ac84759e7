import type { Chain } from '@/config/chain';
import type { ContractDescriber } from '@/lib/tx/describer';

type Load = () => Promise<{ describer: ContractDescriber }>;

/** By the contract's key in the network file. Each loads when it is first needed. */
const DESCRIBERS = {
  polls: () => import('@/lib/polls/describe'),
  token: () => import('@/lib/tokens/describe'),
  collection: () => import('@/lib/nfts/collection/describe'),
  minter: () => import('@/lib/nfts/sale/describe'),
  wrapper: () => import('@/lib/nfts/wrap/describe-wrapper'),
  wrappedCollection: () => import('@/lib/nfts/wrap/describe-collection'),
  timelock: () => import('@/lib/nfts/timelock/describe'),
  names: () => import('@/lib/names/describe'),
  redBank: () => import('@/lib/lend/describe/bank'),
  oracle: () => import('@/lib/lend/describe/oracle'),
  ibcTransfer: () => import('@/lib/transfer/describe'),
  icaController: () => import('@/lib/interchain/describe'),
  attestation: () => import('@/lib/attestations/describe'),
  ibcClient: () => import('@/lib/modules/describe-client'),
  remotePolls: () => import('@/lib/modules/describe-remote-polls'),
  notary: () => import('@/lib/notary/describe'),
  verifier: () => import('@/lib/notary/admin/describe-verifier'),
  creditManager: () => import('@/lib/credit/describe'),
  accountNft: () => import('@/lib/credit/describe-nft'),
  pools: () => import('@/lib/credit/admin/describe-pools'),
  vault: () => import('@/lib/vaults/simple/describe'),
  indexVault: () => import('@/lib/vaults/index-vault/describe'),
  lendStrategy: () => import('@/lib/vaults/describe-strategy'),
  vesting: () => import('@/lib/vesting/describe'),
  staking: () => import('@/lib/stake/pool/describe'),
  stakingRewards: () => import('@/lib/stake/rewards/describe'),
  veToken: () => import('@/lib/stake/votes/describe'),
  veFund: () => import('@/lib/stake/escrow/describe'),
  smartAccount: () => import('@/lib/smart-accounts/describe'),
  activityManager: () => import('@/lib/reputation/describe-manager'),
  holdingActivity: () => import('@/lib/reputation/describe-activity'),
  glue: () => import('@/lib/console/glue/describe'),
  jobs: () => import('@/lib/jobs/describe'),
  jobAccount: () => import('@/lib/jobs/describe-account'),
} satisfies Record<string, Load>;

/** Kinds of contract that anyone creates, so that most are in no network file. */
const STANDARDS = [
  // First, because the others' rules for “Unauthorized” would also match its errors.
  DESCRIBERS.vesting,
  DESCRIBERS.smartAccount,
  DESCRIBERS.token,
  DESCRIBERS.collection,
  DESCRIBERS.minter,
  DESCRIBERS.icaController,
  DESCRIBERS.holdingActivity,
  DESCRIBERS.jobAccount,
];

async function find(matches: (key: string) => boolean): Promise<ContractDescriber | undefined> {
  const load: Load | undefined = Object.entries(DESCRIBERS).find(([key]) => matches(key))?.[1];
  return (await load?.())?.describer;
}

/** Chosen by address, so that a message to another contract cannot pass for one of ours. */
export function listedDescriber(chain: Chain, address: string) {
  return find((key) => chain.contracts[key] === address);
}

/** An artifact is named as its key is, in snake case. */
export function artifactDescriber(artifact: string) {
  return find((key) => key.toLowerCase() === artifact.replaceAll('_', ''));
}

/** A listed contract's own describer, or else those of the standards. */
export async function describersOf(chain: Chain, address: string): Promise<ContractDescriber[]> {
  const listed = await listedDescriber(chain, address);
  return listed ? [listed] : Promise.all(STANDARDS.map(async (load) => (await load()).describer));
}

/** The contract whose errors cover a check that a chain makes before any message runs. */
export function checkerBehind(log: string, chain: Chain): string | undefined {
  return log.includes('Caller check failed: ') ? chain.contracts.notary : undefined;
}
