import type { Chain } from '@/config/chain';
import { chainName } from '@/config/network';
import { needsAcknowledgement, UNAUDITED } from '@/lib/deploy/notes';
import { CommandError } from '../command-error';
import { ask, hasTerminal, stopped } from '../prompt';
import type { DeployFlags } from './command';

/** `--yes` agrees to a cost. It never stands for this. */
export async function acknowledgeUnaudited(chain: Chain, flags: DeployFlags): Promise<void> {
  if (!needsAcknowledgement(chain) || flags.acceptUnaudited) return;
  const warning = `${chainName(chain)} is neither local nor a testnet. ${UNAUDITED}`;
  if (flags.yes || !hasTerminal()) {
    throw new CommandError(`${warning}\nTo deploy all the same, add --accept-unaudited.`);
  }
  console.error(warning);
  if ((await ask('Type "unaudited" to go on: ')) !== 'unaudited') throw stopped();
}

export async function agreeToSign(flags: DeployFlags): Promise<void> {
  if (flags.yes) return;
  if (!hasTerminal()) {
    throw new CommandError(
      'Nothing was signed, as there is no terminal to ask in. Add --yes to sign.',
    );
  }
  if (!['y', 'yes'].includes(await ask('Sign and pay? [y/N] '))) throw stopped();
}
