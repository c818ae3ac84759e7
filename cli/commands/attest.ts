import type { Chain } from '@/config/chain';
import { chainName } from '@/config/network';
import { attestationKey } from '@/lib/attestations/key';
import { registrationCode } from '@/lib/attestations/rules';
import { parseAddress } from '@/lib/chain/address';
import { deriveKey, mnemonicWallet } from '@/lib/wallet/mnemonic-wallet';
import type { AttestFlags } from '../attest/command';
import { BUILT_IN, keepAttesting, sidecarsFor, UNLISTED, type Identity } from '../attest/sidecars';
import { failWith } from '../chain-failure';
import { CommandError } from '../command-error';
import { readMnemonic } from '../mnemonic';
import { loadNetworkFile } from '../network-file';
import { runUntilStopped } from '../until-stopped';

async function ownIdentity(): Promise<Identity> {
  const mnemonic = await readMnemonic();
  return {
    prefix: '',
    wallet: mnemonicWallet('Attestator', mnemonic),
    secret: (coinType) => deriveKey(mnemonic, coinType),
  };
}

async function codeFor(typed: string, chain: Chain, contract: string): Promise<string> {
  const account = parseAddress(typed, chain);
  // What was typed is not repeated, in case it is the phrase.
  if (account.kind !== 'address') {
    throw new CommandError(`--code-for takes an address on ${chainName(chain)}.`);
  }
  const secret = await (await ownIdentity()).secret(chain.coinType);
  const key = attestationKey(secret, { chainId: chain.chainId, contract });
  return registrationCode(key.registrationFor(account.address));
}

export async function attest(flags: AttestFlags): Promise<void> {
  const network = await loadNetworkFile(flags.network);
  const [chain] = network.chains;
  const contract = chain.contracts.attestation;
  if (!contract) {
    throw new CommandError(
      `${flags.network} has no attestation contract. Add one with orrery deploy --features attestations.`,
    );
  }
  if (flags.codeFor !== undefined) {
    console.log(await codeFor(flags.codeFor, chain, contract));
    return;
  }

  const identities = flags.builtIn ? BUILT_IN : [await ownIdentity()];
  const payers = await Promise.all(identities.map(({ wallet }) => wallet.account(chain))).catch(
    failWith('Nothing was signed.'),
  );
  const report = (line: string) => console.log(line);

  if (flags.once) {
    const sidecars = sidecarsFor(network, identities, report);
    if (await sidecars?.round().catch(failWith(UNLISTED))) return;
    throw new CommandError('Not every client could be attested.');
  }
  const rounds = { network: () => network, seconds: flags.interval, report };
  const stop = keepAttesting(identities, rounds);
  await runUntilStopped(
    payers.map(({ address }) => `Attesting on ${chainName(chain)}, with fees from ${address}`),
    () => Promise.resolve().then(stop),
  );
}
