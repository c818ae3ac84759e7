import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Icon } from './Icon';
import { Spinner } from './Spinner';
import { TONES, type Tone } from './tone';

const ICONS = {
  neutral: 'Info',
  accent: 'Info',
  good: 'CircleCheck',
  warn: 'TriangleAlert',
  bad: 'CircleAlert',
} as const;

interface NoticeProps {
  tone: Tone;
  title?: string;
  busy?: boolean;
  children?: ReactNode;
}

export function Notice({ tone, title, busy, children }: NoticeProps) {
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={clsx('flex gap-2.5 rounded-lg p-3', TONES[tone])}
    >
      <span className="mt-0.5">
        {busy ? <Spinner /> : <Icon name={ICONS[tone]} className="size-4" />}
      </span>
      <div className="flex min-w-0 flex-1 flex-col gap-1 foreign">
        {title && <p className="font-semibold">{title}</p>}
        {children && <div className="flex flex-col items-start gap-2 text-ink">{children}</div>}
      </div>
    </div>
  );
}
