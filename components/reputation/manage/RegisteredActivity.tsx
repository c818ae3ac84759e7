import { lazy, Suspense } from 'react';
import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { Button } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { useTransaction } from '@/context/transaction';
import * as activities from '@/lib/reputation/activities';
import { removeActivity } from '@/lib/reputation/messages';
import { CriterionDetails } from '../CriterionDetails';
import { useManager } from '../hooks';

const ConnectForm = lazy(() => import('./ConnectForm'));

interface Props {
  activity: activities.Activity;
  /** Given if the owner is connected. */
  owner: string | undefined;
}

function channelText(link: activities.ActivityConfig['link']): string {
  if (!link?.channel_id) return 'Not connected';
  return `${link.channel_id}, ${link.is_open ? 'open' : 'waiting for a relayer'}`;
}

function Settings({
  activity,
  owner,
  config,
}: Props & { config: activities.ActivityConfig | null }) {
  const remote = activities.remoteOf(config);
  const link = config?.link;
  return (
    <>
      <Details>
        <Detail label="Worth">{activities.pointsText(activity.score)}</Detail>
        <Detail label="Contract">
          <Address address={activity.id} />
        </Detail>
        {config && <CriterionDetails criterion={config.criterion} />}
        {remote && <Detail label="Channel">{channelText(link)}</Detail>}
        {link && (
          <Detail label="Proxy">
            <Address address={link.proxy} />
          </Detail>
        )}
      </Details>
      <Suspense>
        {remote && owner && (
          <ConnectForm
            activity={activity.id}
            owner={owner}
            chainId={remote.chain_id}
            isFirst={!link?.channel_id}
          />
        )}
      </Suspense>
    </>
  );
}

export function RegisteredActivity(props: Props) {
  const { activity, owner } = props;
  const manager = useManager();
  const transaction = useTransaction();
  const query = useChainQuery([activity.id, 'config'], (rpc) =>
    activities.readConfig(rpc, activity.id),
  );
  const remove = owner && (
    <Button
      size="small"
      tone="quiet"
      onClick={() => void transaction.review([removeActivity(manager, owner, activity.id)])}
    >
      Remove
    </Button>
  );
  return (
    <Card as="article" title={activity.name} aside={remove}>
      <Stack>
        <QueryView query={query}>{(config) => <Settings {...props} config={config} />}</QueryView>
      </Stack>
    </Card>
  );
}
