import type { ReactNode } from 'react';

/** Text for people who want it exactly as it is, out of everyone else's way. */
export function RawDisclosure({ label, children }: { label: string; children: ReactNode }) {
  return (
    <details className="w-full text-xs">
      <summary className="w-fit rounded-sm py-1 text-muted hover:text-ink">{label}</summary>
      <pre className="mt-1 rounded-lg border bg-surface p-3 font-mono foreign whitespace-pre-wrap">
        {children}
      </pre>
    </details>
  );
}
