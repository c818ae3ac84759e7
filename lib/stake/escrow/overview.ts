import { formatAmount } from '@/lib/amount/format';
import { identifyContract } from '@/lib/chain/identify-contract';
import { claimable, type Survey } from '@/lib/overview/survey';
import { claimEarned, withdraw } from './messages';
import { readEscrow, readEscrowPosition } from './queries';

const action = { label: 'Open the escrow', href: '/stake/escrow' };

export const survey: Survey = async ({ rpc, address }) => {
  const { veFund: fund } = rpc.chain.contracts;
  if (!fund) return { holdings: [] };
  const [escrow, code] = await Promise.all([
    readEscrow(rpc, fund),
    identifyContract(rpc, 'veFund', fund),
  ]);
  const { staked, earned, release } = await readEscrowPosition(
    rpc,
    code,
    escrow.votes.address,
    address,
  );
  const amount = (units: bigint) => ({ units, asset: escrow.asset });
  return {
    holdings: [
      { ...action, label: 'In the vote escrow', values: [amount(staked)] },
      {
        ...action,
        label: 'Leaving the vote escrow',
        values: [amount(release.locked + release.withdrawable)],
      },
    ],
    alerts: [
      ...claimable(release.withdrawable, {
        id: `${fund} release`,
        urgency: 'due',
        title: `${formatAmount(amount(release.withdrawable))} is free to leave the vote escrow`,
        detail:
          release.locked > 0n
            ? 'The rest comes free a little at a time.'
            : 'That is all of the release.',
        action,
        claim: [withdraw(fund, address)],
      }),
      ...claimable(earned, {
        id: `${fund} rewards`,
        urgency: 'rewards',
        title: `${formatAmount({ units: earned, asset: escrow.rewardAsset })} of vote escrow rewards`,
        detail: 'Claiming them leaves the voting power as it is.',
        action,
        claim: [claimEarned(fund, address)],
      }),
    ],
  };
};
