import type { Chain } from '@/config/chain';
import { chainName } from '@/config/network';
import { formatAmount } from '@/lib/amount/format';
import { ADMIN_POWERS, NO_ADMIN, UNAUDITED } from '@/lib/deploy/notes';
import { stepTitle, type Deployment } from '@/lib/deploy/plan';
import type { Quote } from '@/lib/deploy/quote';

/** What a person reads before they agree to sign. */
export function summary(
  chain: Chain,
  deployment: Deployment,
  { plan, fees, total }: Quote,
): string {
  const steps = plan.steps.map((step, index) => {
    const fee = fees[index];
    return `${index + 1}. ${stepTitle(step)}: ${fee ? formatAmount(fee) : 'already done'}`;
  });
  const replaced = Object.entries(chain.contracts)
    .filter(([key, address]) => plan.contracts[key] !== address)
    .map(([key, address]) => `The new ${key} contract takes the place of ${address} in the file.`);

  return [
    `Chain:    ${chainName(chain)} (${chain.chainId})`,
    `Account:  ${deployment.deployer}`,
    `Name:     ${deployment.name}`,
    `Admin:    ${deployment.admin ?? 'none'}`,
    '',
    deployment.admin ? ADMIN_POWERS : NO_ADMIN,
    UNAUDITED,
    ...replaced,
    '',
    ...steps,
    `Estimated cost: ${formatAmount(total)}`,
  ].join('\n');
}
