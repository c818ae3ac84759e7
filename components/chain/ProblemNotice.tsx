import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { RawDisclosure } from '@/components/ui/RawDisclosure';
import type { Problem } from '@/lib/chain/errors';

interface ProblemNoticeProps {
  problem: Problem;
  /** What happened. The cause then goes below it. */
  title?: string;
  tone?: 'bad' | 'warn';
  children?: ReactNode;
}

export function ProblemNotice({ problem, title, tone = 'bad', children }: ProblemNoticeProps) {
  return (
    <Notice tone={tone} title={title ?? problem.cause}>
      <p>{title ? `${problem.cause} ${problem.nextStep}` : problem.nextStep}</p>
      {children}
      {problem.raw && <RawDisclosure label="Details">{problem.raw}</RawDisclosure>}
    </Notice>
  );
}
