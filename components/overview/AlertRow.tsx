import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/Badge';
import { Button, ButtonLink } from '@/components/ui/Button';
import { Link } from '@/components/ui/Link';
import type { Tone } from '@/components/ui/tone';
import { chainName } from '@/config/network';
import type { Place } from '@/lib/overview/run';
import type { Alert, Urgency } from '@/lib/overview/survey';

const BADGES: Record<Urgency, { tone: Tone; text: string }> = {
  liquidatable: { tone: 'bad', text: 'Urgent' },
  'near-liquidation': { tone: 'bad', text: 'At risk' },
  stranded: { tone: 'bad', text: 'Stranded' },
  stuck: { tone: 'warn', text: 'Stuck' },
  failed: { tone: 'warn', text: 'Failed' },
  deadline: { tone: 'warn', text: 'Deadline' },
  refunded: { tone: 'neutral', text: 'Refunded' },
  due: { tone: 'good', text: 'Ready' },
  rewards: { tone: 'good', text: 'Earned' },
};

export type PlacedAlert = Alert & { place: Place };

interface AlertRowProps {
  alert: PlacedAlert;
  /** Takes the place of the link to its page. */
  claim?: ReactNode;
  onDismiss?: () => void;
}

export function AlertRow({ alert, claim, onDismiss }: AlertRowProps) {
  const { urgency, title, detail, action, place } = alert;
  const { tone, text } = BADGES[urgency];
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 py-3 first:pt-0 last:pb-0">
      <div className="flex min-w-0 flex-1 basis-80 flex-col items-start gap-x-3 gap-y-1 sm:flex-row sm:items-center">
        <span className="w-19 shrink-0">
          <Badge tone={tone}>{text}</Badge>
        </span>
        <div className="min-w-0">
          <Link href={action.href} className="font-medium foreign hover:text-accent">
            {title}
          </Link>
          <p className="foreign text-muted">
            {!place.isHome && `On ${chainName(place.rpc.chain)}. `}
            {detail}
          </p>
        </div>
      </div>
      <div className="ml-auto flex gap-2">
        {onDismiss && (
          <Button tone="quiet" size="small" onClick={onDismiss}>
            Dismiss
          </Button>
        )}
        {claim ?? (
          <ButtonLink size="small" href={action.href}>
            {action.label}
          </ButtonLink>
        )}
      </div>
    </li>
  );
}
