import type { SignedCall } from '@/lib/console/call';
import MessageEditor from '../message/MessageEditor';
import { useMessage } from '../message/use-message';
import type { PanelProps } from '../Panels';
import { CallForm } from './CallForm';
import { FundsFields, useFunds } from './FundsFields';
import { useSimulation } from './use-simulation';

export default function ExecutePanel({ facts: { address: contract, code }, filling }: PanelProps) {
  const message = useMessage(code, 'execute', filling?.json);
  const coins = useFunds(filling?.funds);
  const attempt = useSimulation((json) => ({ kind: 'execute', contract, json, funds: [] }));

  function call(): SignedCall | string {
    if (!message.json) return message.mistake;
    if (!coins.funds) return coins.mistake;
    return { kind: 'execute', contract, json: message.json, funds: coins.funds };
  }

  return (
    <CallForm call={call()} action="Review call">
      <MessageEditor {...message.editor} attempt={attempt} />
      <FundsFields {...coins.field} />
    </CallForm>
  );
}
