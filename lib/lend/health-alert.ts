import type { Alert, PageLink } from '@/lib/overview/survey';
import { formatHealth } from './format';
import type { Health } from './health';

/** `name` starts a sentence. A debt whose health cannot be known is never taken to be safe. */
export function healthAlerts(name: string, health: Health, action: PageLink): Alert[] {
  const found = { id: action.href, rank: health.totals?.liquidationFactor, action };
  const factor = `Its health is ${formatHealth(health)}`;
  switch (health.risk) {
    case 'liquidatable':
      return [
        {
          ...found,
          urgency: 'liquidatable',
          title: `${name} can be liquidated now`,
          detail: `${factor}. Repaying debt or adding collateral stops that.`,
        },
      ];
    case 'risky':
      return [
        {
          ...found,
          urgency: 'near-liquidation',
          title: `${name} is near liquidation`,
          detail: `${factor}. Below 1 it can be liquidated.`,
        },
      ];
    case 'unknown':
      return [
        {
          ...found,
          urgency: 'near-liquidation',
          title: `${name} may not be safe`,
          detail: `Its health is unknown. ${health.reason ?? ''}`,
        },
      ];
    default:
      return [];
  }
}
