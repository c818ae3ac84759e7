import { makeSignDoc } from '@cosmjs/amino';
import { fromHex, toHex } from '@cosmjs/encoding';
import type { BrowserContext, Page } from '@playwright/test';
import { AuthInfo, TxBody } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import { aminoSigner, directSigner } from '@/lib/testing/signers';
import { installInPage } from './extension-in-page';

const BYTES = '__uint8array__';

const wrap = (value) =>
  JSON.stringify(value, function (key, field) {
    if (typeof field === 'bigint') return field.toString();
    return this[key] instanceof Uint8Array ? BYTES + toHex(this[key]) : field;
  });

const unwrap = (text) =>
  JSON.parse(text, (_, field) =>
    typeof field === 'string' && field.startsWith(BYTES)
      ? fromHex(field.slice(BYTES.length))
      : field,
  );

/** A wallet extension, faked at its own boundary. It signs with real keys. Set fields to steer it. */
export class Extension {
  name = 'Test account';
  ledger = false;
  locked = false;
  declines = false;
  /** What the person changes in the wallet's own prompt. */
  edits: { memo?: string; gas?: number; feeAmount?: string } = {};
  /** While set, a signing prompt stays open until this resolves. */
  prompt: Promise<void> | undefined;
  /** While set, the prompt to add a chain stays open until this resolves. */
  chainPrompt: Promise<void> | undefined;

  readonly suggested = [];
  readonly signed: ('direct' | 'amino')[] = [];
  /** What it has shown and signed by `signArbitrary`. */
  readonly texts: string[] = [];

  constructor(
    readonly id: 'keplr' | 'leap' | 'cosmostation',
    public mnemonic: string,
  ) {}

  async install(context: BrowserContext) {
    await context.exposeFunction('askExtension', async (method, args) => {
      try {
        return wrap({ return: await this.answer(method, unwrap(args)) });
      } catch (error) {
        return wrap({ error: error.message });
      }
    });
    await context.addInitScript(installInPage, this.id);
    return this;
  }

  async switchAccount(page: Page, mnemonic: string, name: string) {
    Object.assign(this, { mnemonic, name });
    await page.evaluate((id) => window.dispatchEvent(new Event(`${id}_keystorechange`)), this.id);
  }

  /** Keeps the next prompts open, and gives the function that approves them. */
  holdPrompt(): () => void {
    let approve;
    this.prompt = new Promise((resolve) => (approve = resolve));
    return approve;
  }

  private async answer(method, args) {
    // Keplr's provider asks after these other families of chain by itself.
    if (method === 'ethereum' || method === 'bitcoin') return [];
    if (this.locked) throw new Error('Wallet is locked');
    if (method === 'experimentalSuggestChain') {
      await this.chainPrompt;
      if (this.declines) throw new Error('Request rejected');
      return void this.suggested.push(args[0]);
    }

    const chainId = [args[0]].flat()[0];
    const chain = this.suggested.find((info) => info.chainId === chainId);
    if (!chain) throw new Error(`There is no chain info for ${chainId}`);
    const options = { prefix: chain.bech32Config?.bech32PrefixAccAddr ?? chain.addressPrefix };

    if (method === 'enable') return undefined;
    if (method === 'getKey') return this.key(options);

    await this.prompt;
    if (this.declines) throw new Error('Request rejected');
    if (method === 'signAmino') return this.signAmino(options, args);
    if (method === 'signDirect') return this.signDirect(options, args);
    if (method === 'signArbitrary') return this.signArbitrary(options, args);
    throw new Error(`Invalid method: ${method}`);
  }

  private async key(options) {
    const wallet = await aminoSigner(this.mnemonic, options.prefix);
    const [{ address, pubkey, algo }] = await wallet.getAccounts();
    return {
      name: this.name,
      algo,
      pubKey: pubkey,
      bech32Address: address,
      isNanoLedger: this.ledger,
    };
  }

  /** As Keplr does, this puts in a fee of its own unless it is asked not to. */
  private feeCoins(coins, signOptions) {
    const factor = signOptions?.preferNoSetFee ? 1n : 3n;
    return coins.map(({ denom, amount }) => ({
      denom,
      amount: this.edits.feeAmount ?? String(BigInt(amount) * factor),
    }));
  }

  private async signAmino(options, [, address, doc, signOptions]) {
    const amount = this.feeCoins(doc.fee.amount, signOptions);
    const fee = { amount, gas: String(this.edits.gas ?? doc.fee.gas) };
    const wallet = await aminoSigner(this.mnemonic, options.prefix);
    this.signed.push('amino');
    return wallet.signAmino(address, { ...doc, fee, memo: this.edits.memo ?? doc.memo });
  }

  private async signArbitrary(options, [, signer, text]) {
    const value = { signer, data: Buffer.from(text).toString('base64') };
    const fee = { amount: [], gas: '0' };
    const doc = makeSignDoc([{ type: 'sign/MsgSignData', value }], fee, '', '', 0, 0);
    const wallet = await aminoSigner(this.mnemonic, options.prefix);
    this.texts.push(text);
    return (await wallet.signAmino(signer, doc)).signature;
  }

  private async signDirect(options, [, address, doc, signOptions]) {
    if (this.ledger) throw new Error('Ledger is unable to sign in direct mode');
    const body = TxBody.decode(doc.bodyBytes);
    const authInfo = AuthInfo.decode(doc.authInfoBytes);
    body.memo = this.edits.memo ?? body.memo;
    authInfo.fee.amount = this.feeCoins(authInfo.fee.amount, signOptions);
    authInfo.fee.gasLimit = BigInt(this.edits.gas ?? authInfo.fee.gasLimit);

    const wallet = await directSigner(this.mnemonic, options.prefix);
    this.signed.push('direct');
    return wallet.signDirect(address, {
      chainId: doc.chainId,
      accountNumber: BigInt(doc.accountNumber),
      bodyBytes: TxBody.encode(body).finish(),
      authInfoBytes: AuthInfo.encode(authInfo).finish(),
    });
  }
}
