import { QueryView } from '@/components/chain/QueryView';
import { Card } from '@/components/ui/Card';
import { useChainQuery } from '@/context/chain-query';
import { listActivities, pointsText } from '@/lib/reputation/activities';
import { useManager } from './hooks';

/** What there is to earn, for someone who has no DID yet. */
export function Catalogue() {
  const manager = useManager();
  const query = useChainQuery([manager, 'activities'], (rpc) => listActivities(rpc, manager));
  return (
    <Card title="Activities">
      <QueryView query={query}>
        {(activities) =>
          activities.length === 0 ? (
            <p className="text-muted">The manager’s owner has registered none yet.</p>
          ) : (
            <ul className="flex flex-col gap-3">
              {activities.map(({ id, name, description, score }) => (
                <li key={id} className="flex items-baseline justify-between gap-4">
                  <div className="min-w-0 foreign">
                    <p className="font-medium">{name}</p>
                    <p className="text-muted">{description}</p>
                  </div>
                  <span className="shrink-0 tabular-nums">{pointsText(score)}</span>
                </li>
              ))}
            </ul>
          )
        }
      </QueryView>
    </Card>
  );
}
