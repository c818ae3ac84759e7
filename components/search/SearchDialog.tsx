import { useRouter } from 'next/navigation';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { Dialog } from '@/components/ui/Dialog';
import { TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { Link } from '@/components/ui/Link';
import { Notice } from '@/components/ui/Notice';
import { count } from '@/lib/text/words';
import { useSearch } from './use-search';

const MOST_SHOWN = 20;

function moveFocus(event: KeyboardEvent<HTMLElement>) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, a')];
  const at = stops.findIndex((stop) => stop === document.activeElement);
  stops.at((at + step) % stops.length)?.focus();
}

export function SearchDialog({ onClose }: { onClose: () => void }) {
  const [input, setInput] = useState('');
  const { hits, failed, mistake, isEmpty, isLooking, first } = useSearch(input);
  const router = useRouter();

  // An answer that comes after more typing, or after the dialog has closed, opens nothing.
  const current = useRef<string>(undefined);
  useEffect(() => {
    current.current = input;
    return () => (current.current = undefined);
  }, [input]);

  async function openFirst() {
    const hit = await first();
    if (!hit || current.current !== input) return;
    router.push(hit.href);
    onClose();
  }

  function status() {
    if (isEmpty) return 'Try “loan”, a name, a poll’s words, “World 3” or “job 2”.';
    if (isLooking) return 'Looking…';
    return hits.length > 0
      ? `${count(hits.length, 'result')}. Enter opens the first.`
      : 'Nothing was found.';
  }

  return (
    <Dialog title="Search" placement="top" onClose={onClose}>
      <div onKeyDown={moveFocus} className="flex flex-col gap-3">
        <Form onSubmit={openFirst}>
          <TextField
            label="A page, address, name, hash, poll or NFT"
            autoFocus
            data-autofocus
            spellCheck={false}
            autoCapitalize="none"
            value={input}
            onChange={setInput}
            hint={status()}
            error={mistake}
          />
        </Form>
        <ul aria-label="Results" className="-mx-2 empty:hidden">
          {hits.slice(0, MOST_SHOWN).map(({ kind, title, href }) => (
            <li key={href}>
              <Link
                href={href}
                onClick={onClose}
                className="flex items-center justify-between gap-3 rounded-lg p-2 -outline-offset-2 hover:bg-sunken"
              >
                <span className="min-w-0 font-medium foreign">{title}</span>
                <span className="shrink-0 text-xs text-muted">{kind}</span>
              </Link>
            </li>
          ))}
        </ul>
        {failed.length > 0 && (
          <Notice tone="warn" title={`Could not search ${failed.join(', ')}.`} />
        )}
      </div>
    </Dialog>
  );
}
