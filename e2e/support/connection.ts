import type { BrowserContext } from '@playwright/test';

/** A bad connection between the browser and the real chain. It never makes up an answer. */
export async function faultyConnection(context: BrowserContext, rpc: string) {
  const connection = {
    down: false,
    /** Where a broadcast is lost: on its way to the node, or on its way back. */
    loses: undefined as 'request' | 'reply' | undefined,
    downAfterBroadcast: false,
    broadcasts: 0,
  };

  await context.route(
    (url) => url.origin === new URL(rpc).origin,
    async (route) => {
      if (connection.down) return route.abort();
      if (!route.request().postData()?.includes('broadcast_tx')) return route.continue();

      connection.broadcasts++;
      connection.down = connection.downAfterBroadcast;
      if (connection.loses === 'reply') await route.fetch();
      return connection.loses ? route.abort() : route.continue();
    },
  );
  return connection;
}
