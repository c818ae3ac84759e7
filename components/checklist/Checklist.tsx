'use client';

import clsx from 'clsx';
import { useRouter } from 'next/navigation';
import { Button, ButtonLink } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { Icon } from '@/components/ui/Icon';
import { Link } from '@/components/ui/Link';
import { TONES } from '@/components/ui/tone';
import { useNetwork } from '@/context/network';
import { useStored } from '@/context/stored';
import { useWallet } from '@/context/wallet/provider';
import { checklistFormat, TASKS } from '@/lib/overview/checklist';
import { TestAccountButton } from './TestAccountButton';
import { guidedPath, useTasks } from './use-tasks';

export function Checklist() {
  const [isHidden, hide] = useStored(`orrery/checklist/${useNetwork().id}`, checklistFormat);
  const { connection } = useWallet();
  const { applies, done, next } = useTasks();
  const router = useRouter();
  if (!applies || isHidden) return null;

  const hideButton = (
    <Button tone="quiet" size="small" onClick={() => hide(true)}>
      Hide
    </Button>
  );
  return (
    <Card title="Get started" aside={hideButton}>
      <ol className="grid gap-2 lg:grid-cols-5">
        {TASKS.map((task, position) => (
          <li key={task.id}>
            <Link
              href={guidedPath(task)}
              className="flex h-full items-center gap-2.5 rounded-lg border px-3 py-2 font-medium hover:border-accent"
            >
              <span
                className={clsx(
                  'flex size-6 shrink-0 items-center justify-center rounded-full text-xs',
                  done.includes(task) ? TONES.good : TONES.accent,
                )}
              >
                {done.includes(task) ? <Icon name="Check" className="size-4" /> : position + 1}
              </span>
              {task.title}
              {done.includes(task) && <span className="sr-only">, done</span>}
            </Link>
          </li>
        ))}
      </ol>
      <div className="mt-4 flex flex-wrap items-center justify-between gap-3">
        <p className="text-muted">
          {next
            ? `${done.length} of ${TASKS.length} done. The coins here are play money, so nothing can be lost.`
            : 'All five are done. Activity has what became of each.'}
        </p>
        {next &&
          (connection ? (
            <ButtonLink tone="primary" size="small" href={guidedPath(next)}>
              {done.length > 0 ? 'Go on' : 'Start'}
            </ButtonLink>
          ) : (
            <TestAccountButton onConnected={() => router.push(guidedPath(next))} />
          ))}
      </div>
    </Card>
  );
}
