'use client';

import { lazy, Suspense, useState } from 'react';
import { CARD } from '@/components/ui/Card';
import { Skeleton } from '@/components/ui/Skeleton';
import type { Start } from '@/lib/jobs/draft/draft';

const Builder = lazy(() => import('./Builder'));

const STARTS: readonly (readonly [Start, string, string])[] = [
  ['query', 'Something on the chain', 'A balance, a contract’s answer, a delegation or a channel.'],
  ['date', 'A date', 'By the chain’s clock.'],
  ['external', 'Something at a URL', 'As reported by a keeper that you trust.'],
];

export function BuilderStart() {
  const [start, setStart] = useState<Start>();
  if (start) {
    return (
      <Suspense fallback={<Skeleton />}>
        <Builder start={start} />
      </Suspense>
    );
  }
  return (
    <>
      <h2 className="text-base font-semibold">What does it wait for?</h2>
      <p className="mb-4 text-muted">You can add any of the others afterwards.</p>
      <div className="grid gap-3 sm:grid-cols-3">
        {STARTS.map(([value, title, about]) => (
          <button
            key={value}
            type="button"
            onClick={() => setStart(value)}
            className={`${CARD} flex flex-col p-4 text-left hover:border-accent`}
          >
            <span className="font-semibold text-accent">{title}</span>
            <span className="text-muted">{about}</span>
          </button>
        ))}
      </div>
    </>
  );
}
