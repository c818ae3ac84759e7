import type { ActionKind } from '@/lib/actions/messages';
import type { Controller } from './controller';

const ANY_ENCODING: ActionKind[] = ['send', 'delegate', 'undelegate', 'claim', 'vote', 'transfer'];
const PROTO3_ONLY: ActionKind[] = ['execute', 'raw'];

/** What a controller's version and its channel's encoding support. An unknown version supports nothing. */
export function abilitiesOf({ version = '', account }: Pick<Controller, 'version' | 'account'>) {
  const [, major = '0', minor = '0'] = /^(\d+)\.(\d+)\./.exec(version) ?? [];
  const since = (release: number) => major !== '0' || Number(minor) >= release;
  const kinds = account?.encoding === 'proto3' ? [...ANY_ENCODING, ...PROTO3_ONLY] : ANY_ENCODING;
  return {
    actions: since(3) ? kinds : [],
    canReopen: since(4),
    canClose: since(5),
    /** CosmWasm 2, which it uses from 0.20, renamed a vote's field. */
    voteField: since(20) ? ('option' as const) : ('vote' as const),
  };
}
