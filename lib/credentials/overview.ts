import { readClock } from '@/lib/chain/clock';
import type { Survey } from '@/lib/overview/survey';
import { count } from '@/lib/text/words';
import { browserVault } from './vault/browser';

const page = { label: 'Credentials', href: '/credentials' };

export const survey: Survey = async ({ rpc }) => {
  const vault = await browserVault.read();
  if (vault.status !== 'open') {
    const state = vault.status === 'locked' ? 'Locked' : 'Cannot be opened';
    return { holdings: [{ ...page, values: [state] }], isPartial: true };
  }
  const held = vault.entries.filter((entry) => entry.kind === 'held');
  if (held.length === 0) return { holdings: [] };

  const [{ expiryAlerts }, clock] = await Promise.all([import('./expiry-alerts'), readClock(rpc)]);
  return {
    holdings: [{ ...page, note: 'In this browser', values: [count(held.length, 'credential')] }],
    alerts: held.flatMap((entry) => expiryAlerts(entry, clock)),
  };
};
