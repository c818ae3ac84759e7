import { usePathname, useSearchParams } from 'next/navigation';
import { useEffect, useState } from 'react';
import { Button, ButtonLink } from '@/components/ui/Button';
import { useWallet } from '@/context/wallet/provider';
import { TASKS } from '@/lib/overview/checklist';
import { TestAccountButton } from './TestAccountButton';
import { guidedPath, useTasks } from './use-tasks';

/** Stands above each page that the checklist leads to, and says what to do there. */
export function Guide({ onClose }: { onClose: () => void }) {
  const [pathname, parameters] = [usePathname(), useSearchParams()];
  const { connection } = useWallet();
  const { applies, done, next } = useTasks();
  const here = TASKS.find(({ href }) => href.split('?')[0] === pathname);
  const current = here && !done.includes(here) ? here : undefined;

  // The shell starts the guide again for as long as the address asks for it.
  const [isClosing, setIsClosing] = useState(false);
  const isAskedFor = parameters.has('guide');
  useEffect(() => {
    if (isClosing && !isAskedFor) onClose();
  }, [isClosing, isAskedFor, onClose]);

  function close() {
    const rest = new URLSearchParams(parameters);
    rest.delete('guide');
    window.history.replaceState(
      null,
      '',
      `${pathname}${rest.size > 0 ? '?' : ''}${rest.toString()}`,
    );
    setIsClosing(true);
  }

  function step() {
    if (current) {
      const title = `Step ${TASKS.indexOf(current) + 1} of ${TASKS.length}: ${current.title}`;
      return { title, text: current.how, action: !connection && <TestAccountButton /> };
    }
    const href = next ? guidedPath(next) : '/activity';
    return {
      title: `${done.length} of ${TASKS.length} done`,
      text: next
        ? `Next: ${next.title.charAt(0).toLowerCase()}${next.title.slice(1)}.`
        : 'Activity has what became of each.',
      action: href !== pathname && (
        <ButtonLink tone="primary" size="small" href={href}>
          {next ? 'Go on' : 'Open Activity'}
        </ButtonLink>
      ),
    };
  }

  if (!applies || pathname === '/') return null;
  const { title, text, action } = step();
  return (
    <section
      aria-label="Guide"
      className="mb-6 flex flex-wrap items-center gap-3 rounded-xl bg-accent-soft p-4"
    >
      <div aria-live="polite" className="min-w-0 flex-1 basis-64">
        <p className="font-semibold text-accent">{title}</p>
        <p>{text}</p>
      </div>
      {action}
      <Button size="small" onClick={close}>
        End the guide
      </Button>
    </section>
  );
}
