import clsx from 'clsx';
import type { ReactNode } from 'react';
import { TONES, type Tone } from './tone';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }) {
  const shape =
    'inline-block shrink-0 rounded-full px-2 py-0.5 text-xs font-medium whitespace-nowrap';
  return <span className={clsx(shape, TONES[tone])}>{children}</span>;
}
