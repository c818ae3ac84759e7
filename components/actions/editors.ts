import type { ComponentType } from 'react';
import type { ActionKind } from '@/lib/actions/messages';
import { ExecuteEditor, SendEditor, TransferEditor } from './CoinEditors';
import type { EditorProps } from './EditorForm';
import { RawEditor, VoteEditor } from './PlainEditors';
import { ClaimEditor, DelegateEditor, UndelegateEditor } from './StakingEditors';

export const EDITORS: Record<ActionKind, { title: string; Editor: ComponentType<EditorProps> }> = {
  send: { title: 'Send', Editor: SendEditor },
  delegate: { title: 'Delegate', Editor: DelegateEditor },
  undelegate: { title: 'Undelegate', Editor: UndelegateEditor },
  claim: { title: 'Claim rewards', Editor: ClaimEditor },
  vote: { title: 'Vote', Editor: VoteEditor },
  transfer: { title: 'Transfer to another chain', Editor: TransferEditor },
  execute: { title: 'Execute a contract', Editor: ExecuteEditor },
  raw: { title: 'Raw message', Editor: RawEditor },
};
