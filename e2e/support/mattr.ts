import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { LoopbackTenant } from '@/cli/server/mattr/testing/loopback-tenant';
import { test as base } from './fixtures';

/** A public address that is known before the app has a port, as a proxy's is. */
async function startFront() {
  const server = createServer((socket) =>
    pipeline(socket, connect(front.appPort, '127.0.0.1'), socket, () => undefined),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const front = { url: `http://127.0.0.1:${server.address().port}`, appPort: 0, server };
  return front;
}

/** For a site that is connected to a MATTR tenant on loopback. */
export const test = base.extend<{ tenant: LoopbackTenant }, { mattr }>({
  mattr: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from this pattern.
    async ({}, use) => {
      const [tenant, front] = await Promise.all([new LoopbackTenant().start(), startFront()]);
      await use({ tenant, front });
      tenant.stop();
      front.server.close();
    },
    { scope: 'worker' },
  ],
  settings: [({ mattr }, use) => use(mattr.tenant.settings(mattr.front.url)), { scope: 'worker' }],
  tenant: [
    async ({ mattr: { tenant, front }, site }, use) => {
      front.appPort = Number(new URL(site.url).port);
      await use(tenant);
      tenant.intercept = undefined;
    },
    { auto: true },
  ],
});
