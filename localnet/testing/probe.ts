/** Builders for the scripts that the probe contract runs. Its source is in contracts/fixtures. */

export const base64 = (content: string | Uint8Array) => Buffer.from(content).toString('base64');
export const encodeJson = (value: unknown) => base64(JSON.stringify(value));

export const script = (...steps: object[]) => ({ steps });
export const set = (key: string, value: string) => ({ set: { key, value } });
export const fail = (message: string) => ({ fail: { message } });
export const setData = (text: string) => ({ set_data: { data: base64(text) } });

interface DispatchOptions {
  id?: number;
  replyOn?: 'always' | 'success' | 'error' | 'never';
  gasLimit?: number;
  payload?: string;
  onReply?: object[];
}

export function dispatch(msg: object, options: DispatchOptions = {}) {
  const { id = 1, replyOn = 'never', gasLimit = null, payload, onReply = [] } = options;
  const message = { id, msg, gas_limit: gasLimit, reply_on: replyOn, payload };
  return { dispatch: { message, on_reply: onReply } };
}

export function callProbe(contract: string, ...steps: object[]) {
  return { wasm: { execute: { contract_addr: contract, msg: encodeJson({ steps }), funds: [] } } };
}

export function bankSend(recipient: string, amount: string) {
  return { bank: { send: { to_address: recipient, amount: [{ denom: 'uusd', amount }] } } };
}
