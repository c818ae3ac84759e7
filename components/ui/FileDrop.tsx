import clsx from 'clsx';
import { useState, type ReactNode } from 'react';

interface FileDropProps {
  label: string;
  /** Several files can be given at once, and `onFile` is called for each. */
  multiple?: boolean;
  onFile: (file: File) => void;
  children: ReactNode;
}

/** The input covers the whole area, so that dropping, clicking and the keyboard are the browser's own. */
export function FileDrop({ label, multiple, onFile, children }: FileDropProps) {
  const [isOver, setIsOver] = useState(false);
  return (
    <div
      className={clsx(
        'relative flex flex-col gap-1 rounded-xl border-2 border-dashed px-4 py-8 text-center outline-accent hover:bg-sunken has-focus-visible:outline-2',
        isOver && 'border-accent bg-accent-soft',
      )}
    >
      <p className="text-base font-semibold foreign text-accent">{label}</p>
      <p className="foreign text-muted">{children}</p>
      <input
        type="file"
        multiple={multiple}
        aria-label={label}
        className="absolute inset-0 size-full cursor-pointer opacity-0 file:cursor-pointer"
        onDragEnter={() => setIsOver(true)}
        onDragLeave={() => setIsOver(false)}
        onDrop={() => setIsOver(false)}
        onChange={({ target }) => {
          for (const file of target.files ?? []) onFile(file);
          target.value = '';
        }}
      />
    </div>
  );
}
