import type { WalletClient } from '@cosmos-kit/core';
import type { Chain } from '@/config/chain';
import type { Network } from '@/config/network';
import { EXTENSIONS, type ExtensionId } from '@/config/wallets';
import { ProblemError } from '@/lib/chain/errors';
import { errorText } from '@/lib/text/words';
import { refuseUnsupportedKeys, type Wallet } from '@/lib/wallet/wallet';
import { loadClient } from './cosmos-kit';
import { toAssetList, toRegistryChain } from './registry-format';
import { ensureScratchStorage } from './scratch-storage';

declare global {
  interface Window {
    leap?: { defaultOptions?: unknown };
    cosmostation?: { providers?: { keplr?: { defaultOptions?: unknown } } };
  }
}

/** The fee that was reviewed, and that MAX set aside, is the fee that is signed. */
const SIGN_OPTIONS = { preferNoSetFee: true, preferNoSetMemo: false, disableBalanceCheck: true };

const DECLINED_OR_LOCKED = /reject|declin|denied|cancel|\blocked\b/i;

function pinFee(id: ExtensionId, client: WalletClient) {
  client.setDefaultSignOptions?.(SIGN_OPTIONS);
  // These two adapters hand out the extension's own signer, which reads its options from here.
  const provider = {
    keplr: undefined,
    leap: window.leap,
    cosmostation: window.cosmostation?.providers?.keplr,
  }[id];
  if (provider) provider.defaultOptions = { sign: SIGN_OPTIONS };
}

async function requestKey(client: WalletClient, chain: Chain) {
  await client.enable?.(chain.chainId);
  const key = await client.getAccount?.(chain.chainId);
  if (!key) throw new Error('The wallet gave no account.');
  return key;
}

/** Each extension words "unknown chain" differently, so any other failure leads to a suggestion. */
async function keyOn(client: WalletClient, chain: Chain) {
  refuseUnsupportedKeys(chain);
  const key = await requestKey(client, chain).catch(async (error: unknown) => {
    if (DECLINED_OR_LOCKED.test(errorText(error))) throw error;
    ensureScratchStorage();
    await client.addChain?.({
      name: chain.chainId,
      chain: toRegistryChain(chain),
      assetList: toAssetList(chain),
      preferredEndpoints: { rpc: chain.rpc, rest: chain.rest.length > 0 ? chain.rest : chain.rpc },
    });
    return requestKey(client, chain);
  });
  refuseUnsupportedKeys(chain, key.algo);
  return key;
}

export async function openExtension(id: ExtensionId, network: Network): Promise<Wallet> {
  const client = await loadClient(id, network);
  if (!client) {
    throw new ProblemError({
      cause: `${EXTENSIONS[id].label} is not installed in this browser.`,
      nextStep: 'Install it and reload this page, or choose another wallet.',
    });
  }
  pinFee(id, client);

  // A Ledger signs only amino, and Cosmostation's adapter does not say whether it has one.
  const isAminoOnly = (key: { isNanoLedger?: boolean }) =>
    key.isNanoLedger || id === 'cosmostation';

  return {
    async account(chain) {
      const key = await keyOn(client, chain);
      const { address, pubkey, username } = key;
      const name = username ?? EXTENSIONS[id].label;
      return { address, pubkey, name, aminoOnly: isAminoOnly(key) };
    },
    async signer(chain) {
      const mode = isAminoOnly(await keyOn(client, chain)) ? 'amino' : 'direct';
      const signer = await client.getOfflineSigner?.(chain.chainId, mode);
      if (!signer) throw new Error('The wallet cannot sign.');
      return signer;
    },
    async signArbitrary(chain, address, text) {
      // Given as a string, it is shown as text. Bytes would be shown as base64.
      const signed = await client.signArbitrary?.(chain.chainId, address, text);
      if (!signed) throw new Error('The wallet cannot sign text.');
      return signed.signature;
    },
  };
}
