import type { SignedCall } from '@/lib/console/call';
import MessageEditor from '../message/MessageEditor';
import { useMessage } from '../message/use-message';
import type { PanelProps } from '../Panels';
import { CallForm } from './CallForm';
import { CodeField, useCodeField } from './CodeField';
import { NoAdmin } from './NoAdmin';
import { useSimulation } from './use-simulation';

export default function MigratePanel({ facts: { address: contract, admin }, filling }: PanelProps) {
  const { code, ...typed } = useCodeField(filling?.code);
  const message = useMessage(code, 'migrate', filling?.json ?? '{}');
  const callWith = (json: string): SignedCall => ({
    kind: 'migrate',
    contract,
    codeId: code?.id ?? 0n,
    json,
  });
  const attempt = useSimulation(callWith);
  if (!admin) return <NoAdmin />;

  const call = message.json ? callWith(message.json) : message.mistake;
  return (
    <CallForm call={code ? call : typed.mistake} action="Review migration" onlyBy={admin}>
      <p className="text-muted">
        The contract keeps its address, state and coins. The review compares the two versions.
      </p>
      <CodeField label="New code id" {...typed.field} />
      {code && <MessageEditor key={code.checksum} {...message.editor} attempt={attempt} />}
    </CallForm>
  );
}
