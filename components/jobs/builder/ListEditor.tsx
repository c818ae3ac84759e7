import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import type { Editing } from '../create/fields';

interface ListEditorProps<Item> extends Editing<Item[]> {
  /** Names each entry, with its number: “Step 2”. */
  noun: string;
  fresh: Item;
  least?: number;
  most: number;
  children: (editing: Editing<Item>, position: number) => ReactNode;
}

/** Entries that can be added, moved up and removed. */
export function ListEditor<Item>({
  value: items,
  onChange,
  noun,
  fresh,
  least = 0,
  most,
  children,
}: ListEditorProps<Item>) {
  function moveUp(position: number) {
    const pair = items.slice(position - 1, position + 1).reverse();
    onChange([...items.slice(0, position - 1), ...pair, ...items.slice(position + 1)]);
  }
  return (
    <div className="flex min-w-0 flex-col gap-3">
      {items.map((item, position) => {
        const title = `${noun} ${position + 1}`;
        const change = (next: Item) =>
          onChange(items.map((each, at) => (at === position ? next : each)));
        return (
          <div
            key={position}
            role="group"
            aria-label={title}
            className="flex min-w-0 flex-col gap-3 border-l-2 pl-3"
          >
            <div className="flex min-h-8 flex-wrap items-center">
              <span className="mr-auto font-semibold">{title}</span>
              {position > 0 && (
                <Button
                  size="small"
                  tone="quiet"
                  aria-label={`Move up ${title}`}
                  onClick={() => moveUp(position)}
                >
                  Move up
                </Button>
              )}
              {items.length > least && (
                <Button
                  size="small"
                  tone="quiet"
                  aria-label={`Remove ${title}`}
                  onClick={() => onChange(items.filter((_, at) => at !== position))}
                >
                  Remove
                </Button>
              )}
            </div>
            {children({ value: item, onChange: change }, position)}
          </div>
        );
      })}
      {items.length < most && (
        <Button size="small" className="w-fit" onClick={() => onChange([...items, fresh])}>
          Add a {noun.toLowerCase()}
        </Button>
      )}
    </div>
  );
}

/** The props of a field for one of an object's values. */
export const bind =
  <Value extends object>({ value, onChange }: Editing<Value>) =>
  <Key extends keyof Value>(key: Key): Editing<Value[Key]> => ({
    value: value[key],
    onChange: (next) => onChange({ ...value, [key]: next }),
  });
