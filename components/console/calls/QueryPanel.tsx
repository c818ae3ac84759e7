import { lazy, Suspense, useState } from 'react';
import { Form } from '@/components/ui/Form';
import { SubmitButton } from '@/components/ui/SubmitButton';
import { useNetwork } from '@/context/network';
import { askSmartState } from '@/lib/chain/wasm-queries';
import { toUtf8 } from '@/lib/text/bytes';
import MessageEditor from '../message/MessageEditor';
import { useMessage } from '../message/use-message';
import type { PanelProps } from '../Panels';
import { CallLayout } from './CallLayout';

const Answer = lazy(() => import('./Answer'));

export default function QueryPanel({ facts: { address: contract, code }, filling }: PanelProps) {
  const { rpc } = useNetwork();
  const { json, mistake, editor } = useMessage(code, 'query', filling?.json);
  const [asked, setAsked] = useState<{ json: string; turn: number }>();
  return (
    <CallLayout
      call={json ? { kind: 'query', contract, json } : mistake}
      aside={
        <Suspense>
          {asked && <Answer contract={contract} {...asked} isOutdated={asked.json !== json} />}
        </Suspense>
      }
    >
      <Form onSubmit={() => json && setAsked({ json, turn: (asked?.turn ?? 0) + 1 })}>
        <MessageEditor {...editor} attempt={(text) => askSmartState(rpc, contract, toUtf8(text))} />
        <SubmitButton blockedBy={json ? undefined : mistake}>Run query</SubmitButton>
      </Form>
    </CallLayout>
  );
}
