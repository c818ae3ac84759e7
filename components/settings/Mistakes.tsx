import { Notice } from '@/components/ui/Notice';
import { NetworkFileError } from '@/config/read-network';

export function Mistakes({ title, error }: { title: string; error: Error }) {
  const mistakes = error instanceof NetworkFileError ? error.mistakes : [error.message];
  return (
    <Notice tone="bad" title={title}>
      <ul className="flex flex-col gap-1">
        {mistakes.map((mistake) => (
          <li key={mistake}>{mistake}</li>
        ))}
      </ul>
    </Notice>
  );
}
