import { useState } from 'react';
import { isJsonObject, writeJson, type Json, type JsonPath } from '@/lib/json/value';

/** How many of a list's or an object's entries are drawn at a time. */
const PAGE = 50;

interface Picking {
  /** Makes each value a button. */
  onPick?: (path: JsonPath, value: Json) => void;
  picked?: JsonPath | undefined;
}

function entriesOf(value: Json): [string | number, Json][] {
  if (Array.isArray(value)) return [...value.entries()];
  return isJsonObject(value) ? Object.entries(value) : [];
}

function Node({ value, path, ...picking }: { value: Json; path: JsonPath } & Picking) {
  const [shown, setShown] = useState(PAGE);
  const { onPick, picked } = picking;
  const entries = entriesOf(value);
  const brackets = Array.isArray(value) ? `[${entries.length}]` : '{…}';
  const text = entries.length > 0 ? brackets : writeJson(value);

  return (
    <>
      {onPick ? (
        <button
          type="button"
          aria-label={`${path.join(' ') || 'Whole answer'}: ${text}`}
          aria-pressed={JSON.stringify(picked) === JSON.stringify(path)}
          onClick={() => onPick(path, value)}
          className="min-h-6 max-w-full min-w-6 rounded px-1 text-left text-accent hover:underline aria-pressed:bg-accent-soft aria-pressed:font-semibold"
        >
          {text}
        </button>
      ) : (
        (entries.length === 0 || path.length > 0) && <span>{text}</span>
      )}
      {entries.length > 0 && (
        <ul className={path.length > 0 || onPick ? 'ml-1 border-l pl-3' : ''}>
          {entries.slice(0, shown).map(([key, inner]) => (
            <li key={key}>
              <span className="text-muted">{key}: </span>
              <Node value={inner} path={[...path, key]} {...picking} />
            </li>
          ))}
          {entries.length > shown && (
            <li>
              <button type="button" className="underline" onClick={() => setShown(shown + PAGE)}>
                Show more of {entries.length}
              </button>
            </li>
          )}
        </ul>
      )}
    </>
  );
}

/** A contract's answer, with every digit. */
export function JsonTree({ value, ...picking }: { value: Json } & Picking) {
  return (
    <div className="font-mono text-xs leading-6 foreign wrap-anywhere">
      <Node value={value} path={[]} {...picking} />
    </div>
  );
}
