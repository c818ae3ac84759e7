import { onTestFinished } from 'vitest';
import { callByCall, DROP, listenAsProxy, relayCall, type Reply } from './proxy-server';

export { DROP, nodeError } from './proxy-server';

interface Faults {
  /** Answers a whole request itself, with `{status, body}`, or returns nothing to let it through. */
  request?: (body) => Reply | undefined;
  /** Stands between one call and the node. `forward` gives the node's reply. */
  call?: (call, forward: () => Promise<object>) => Promise<object | typeof DROP>;
}

/** For the length of a unit test, a proxy in front of a real node that misbehaves as it is told to. */
export async function startProxy(target: string, faults: Faults = {}) {
  const requests = [];

  function answer(call) {
    const forward = () => relayCall(target, call);
    return faults.call ? faults.call(call, forward) : forward();
  }

  const { url, close } = await listenAsProxy(async (body) => {
    requests.push([body].flat().map((call) => call.method));
    return faults.request?.(body) ?? callByCall(body, answer).catch(() => DROP);
  });
  onTestFinished(close);
  return { url, requests, faults };
}

export const isQuery = (call, name: string) =>
  call.method === 'abci_query' && call.params.path.endsWith(`/${name}`);
