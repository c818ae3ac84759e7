import { visibleJson } from '@/lib/json/visible';
import type { Hook } from './hook';
import type { Description, Row } from './record';

export function unknown(title: string, rows: Row[]): Description {
  const warnings = ['Orrery cannot read this message. Sign it only if you know what it does.'];
  return { title, rows, warnings };
}

/** A token or an NFT that goes to a contract, with a message that no describer knows. */
export function unknownHook(title: string, rows: Row[], { contract, text }: Hook): Description {
  return {
    title,
    rows: [
      ...rows,
      { label: 'To the contract', address: contract },
      { label: 'Message', text: visibleJson(text) || 'None' },
    ],
    warnings: ['Orrery does not know what that contract does with it. It may keep it for good.'],
  };
}
