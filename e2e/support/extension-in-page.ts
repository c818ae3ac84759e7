/**
 * Runs in the page, and gives it what the named extension would. Every call goes on to
 * `window.askExtension`, which holds the keys, as JSON with bytes written the way Keplr writes them.
 */
export function installInPage(id: string) {
  const BYTES = '__uint8array__';
  const wrap = (value) =>
    JSON.stringify(value, (_, field) => {
      if (typeof field === 'bigint' || field?.low !== undefined) return field.toString();
      if (!(field instanceof Uint8Array)) return field;
      return BYTES + [...field].map((byte) => byte.toString(16).padStart(2, '0')).join('');
    });
  const unwrap = (text) =>
    JSON.parse(text, (_, field) => {
      if (typeof field !== 'string' || !field.startsWith(BYTES)) return field;
      const pairs = field.slice(BYTES.length).match(/../g) ?? [];
      return Uint8Array.from(pairs, (pair) => parseInt(pair, 16));
    });

  async function ask(method, ...args) {
    const reply = unwrap(await window.askExtension(method, wrap(args)));
    if (reply.error) throw new Error(reply.error);
    return reply.return;
  }

  if (id === 'keplr') {
    window.keplr = {};
    window.keplrRequestMetaIdSupport = true;
    window.addEventListener('message', async ({ data }) => {
      if (!/^proxy-request(?!-response)/.test(data?.type)) return;
      // Keplr answers a ping inside the page. Its provider takes a slow answer for "not installed".
      const result =
        data.method === 'ping'
          ? {}
          : JSON.parse(await window.askExtension(data.method, JSON.stringify(data.args)));
      window.postMessage({ type: 'proxy-request-response', id: data.id, result }, location.origin);
    });
    return;
  }

  const signer = (chainId) => ({
    async getAccounts() {
      const key = await ask('getKey', chainId);
      return [{ address: key.bech32Address, algo: key.algo, pubkey: key.pubKey }];
    },
    signAmino: (from, doc) => ask('signAmino', chainId, from, doc, provider.defaultOptions?.sign),
  });
  const provider = {
    defaultOptions: undefined,
    enable: (chainId) => ask('enable', chainId),
    getKey: (chainId) => ask('getKey', chainId),
    experimentalSuggestChain: (info) => ask('experimentalSuggestChain', info),
    signArbitrary: (chainId, from, data) => ask('signArbitrary', chainId, from, data),
    getOfflineSignerOnlyAmino: signer,
    getOfflineSigner: (chainId) => ({
      ...signer(chainId),
      signDirect: (from, doc) =>
        ask('signDirect', chainId, from, doc, provider.defaultOptions?.sign),
    }),
  };

  if (id === 'leap') {
    window.leap = provider;
    return;
  }

  async function request({ method, params }) {
    if (method === 'cos_addChain') return ask('experimentalSuggestChain', params).then(() => true);
    const key = await ask('getKey', params.chainName);
    return { name: key.name, address: key.bech32Address, publicKey: key.pubKey };
  }
  window.cosmostation = { cosmos: { request }, providers: { keplr: provider } };
}
