import { Icon } from './Icon';
import { useCopy } from './use-copy';

/** Shows `shown`, and copies `text` on a click. */
export function CopyText({ text, shown = text }: { text: string; shown?: string }) {
  const { copied, copy } = useCopy();
  return (
    <button
      type="button"
      title={text}
      onClick={() => copy(text)}
      className="inline-flex min-h-6 max-w-full items-center gap-1.5 rounded-sm [text-align:inherit] text-[0.8125rem] hover:text-accent"
    >
      <span className="sr-only">Copy</span>
      <span className="min-w-0 font-mono break-all">{shown}</span>
      <Icon name={copied ? 'Check' : 'Copy'} className="size-3.5 shrink-0 text-muted" />
      <span role="status" className="sr-only">
        {copied && 'Copied'}
      </span>
    </button>
  );
}
