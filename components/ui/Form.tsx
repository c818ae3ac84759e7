import type { ReactNode, SyntheticEvent } from 'react';

export function Form({ onSubmit, children }: { onSubmit: () => unknown; children: ReactNode }) {
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    onSubmit();
  }
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-4">
      {children}
    </form>
  );
}
