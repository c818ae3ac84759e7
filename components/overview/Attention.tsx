import { lazy, Suspense, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { TEXT_LINK } from '@/components/ui/Link';
import { Spinner } from '@/components/ui/Spinner';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { useSavedContracts } from '@/context/saved-contracts';
import { gatherClaims, mostUrgentFirst } from '@/lib/overview/attention';
import { AlertRow, type PlacedAlert } from './AlertRow';
import { Unchecked } from './Unchecked';
import { isLoading, type Part } from './use-parts';

const ClaimButton = lazy(() => import('./ClaimButton'));

const PAGE_SIZE = 10;

/** A button for each chain with claims. It waits for that chain's features, so that all means all. */
function ClaimAll({ alerts, parts }: { alerts: readonly PlacedAlert[]; parts: readonly Part[] }) {
  const places = new Set(
    alerts.filter(({ claim, place }) => claim && place.isOwn).map(({ place }) => place),
  );
  return Array.from(places, (place) => {
    if (parts.some((part) => part.place === place && isLoading(part))) return null;
    const { messages, taken, leftOver } = gatherClaims(
      alerts.filter((alert) => alert.place === place),
    );
    return (
      <ClaimButton key={place.rpc.chain.chainId} tone="primary" {...{ place, messages }}>
        {leftOver > 0 ? `Claim ${taken} of ${taken + leftOver}` : 'Claim all'}
        {!place.isHome && ` on ${chainName(place.rpc.chain)}`}
      </ClaimButton>
    );
  });
}

interface AttentionProps {
  parts: readonly Part[];
  /** Given while some features have not been asked. */
  onCheckRest?: () => void;
}

export function Attention({ parts, onCheckRest }: AttentionProps) {
  const { saved: dismissed, add: dismiss, remove: restore } = useSavedContracts('dismissed');
  const [shown, setShown] = useState(PAGE_SIZE);
  const found = parts.flatMap(({ findings, place }) =>
    (findings?.alerts ?? []).map((alert) => ({ ...alert, place })),
  );
  const hidden = found.filter(({ id, canDismiss }) => canDismiss && dismissed.includes(id));
  const alerts = mostUrgentFirst(found.filter((alert) => !hidden.includes(alert)));
  const isChecking = parts.some(isLoading);
  const isWhole =
    !onCheckRest && parts.every(({ findings, problem }) => !problem && !findings?.isPartial);

  const claimAll = (
    <div className="flex min-h-8 flex-wrap justify-end gap-2">
      <Suspense>
        <ClaimAll {...{ alerts, parts }} />
      </Suspense>
    </div>
  );
  return (
    <Card title="Needs attention" aside={claimAll}>
      <Stack>
        {alerts.length > 0 && (
          <ul className="divide-y">
            {alerts.slice(0, shown).map((alert) => (
              <AlertRow
                key={alert.id}
                alert={alert}
                onDismiss={alert.canDismiss ? () => dismiss(alert.id) : undefined}
                claim={
                  alert.claim && alert.place.isOwn ? (
                    <Suspense>
                      <ClaimButton place={alert.place} messages={alert.claim}>
                        Claim
                      </ClaimButton>
                    </Suspense>
                  ) : undefined
                }
              />
            ))}
          </ul>
        )}
        {alerts.length > shown && (
          <Button onClick={() => setShown(shown + PAGE_SIZE)}>
            Show {alerts.length - shown > PAGE_SIZE ? 'more' : 'the rest'}
          </Button>
        )}
        {isChecking ? (
          <p className="flex items-center gap-2 text-muted">
            <Spinner />
            Checking…
          </p>
        ) : (
          alerts.length === 0 && (
            <p className="text-muted">
              {isWhole ? 'Nothing needs attention.' : 'Nothing in what has been read.'}
            </p>
          )
        )}
        {onCheckRest && (
          <div className="flex flex-wrap items-center justify-between gap-3 border-t pt-4">
            <p className="text-muted">So far only coins and Red Bank loans have been read.</p>
            <Button tone="primary" size="small" onClick={onCheckRest}>
              Check the other features
            </Button>
          </div>
        )}
        <Unchecked parts={parts} />
        {hidden.length > 0 && (
          <button
            type="button"
            className={`${TEXT_LINK} min-h-6 w-fit text-xs`}
            onClick={() => hidden.forEach(({ id }) => restore(id))}
          >
            Bring back {hidden.length} dismissed
          </button>
        )}
      </Stack>
    </Card>
  );
}
