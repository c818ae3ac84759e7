import { Fragment } from 'react';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { Button } from '@/components/ui/Button';
import { TextLink } from '@/components/ui/Link';
import { chainName } from '@/config/network';
import type { Part } from './use-parts';

const NAMED = 4;

const nameOf = ({ surveyed, place }: Part) =>
  place.isHome ? surveyed.title : `${surveyed.title} on ${chainName(place.rpc.chain)}`;

/** What the overview could not read, by cause, and where it did not read to the end. */
export function Unchecked({ parts }: { parts: readonly Part[] }) {
  const problems = new Map(
    parts.flatMap(({ problem }) => (problem ? [[problem.cause, problem]] : [])),
  );
  const partial = parts.filter(({ findings }) => findings?.isPartial);
  return (
    <>
      {Array.from(problems.values(), (problem) => {
        const failed = parts.filter((part) => part.problem?.cause === problem.cause);
        const more = failed.length > NAMED ? ` and ${failed.length - NAMED} more` : '';
        const names = failed.slice(0, NAMED).map(nameOf).join(', ');
        return (
          <ProblemNotice
            key={problem.cause}
            tone="warn"
            title={`Not checked: ${names}${more}.`}
            problem={problem}
          >
            <Button size="small" onClick={() => failed.forEach(({ retry }) => retry())}>
              Check again
            </Button>
          </ProblemNotice>
        );
      })}
      {partial.length > 0 && (
        <p className="text-xs text-muted">
          Not everything was read, so there may be more under{' '}
          {partial.map((part, position) => (
            <Fragment key={nameOf(part)}>
              {position > 0 && ', '}
              <TextLink href={part.surveyed.href}>{nameOf(part)}</TextLink>
            </Fragment>
          ))}
          .
        </p>
      )}
    </>
  );
}
