import { JsonTree } from '@/components/chain/JsonTree';
import { QueryView } from '@/components/chain/QueryView';
import { Badge } from '@/components/ui/Badge';
import { Card } from '@/components/ui/Card';
import { CopyText } from '@/components/ui/CopyText';
import { useChainQuery } from '@/context/chain-query';
import { runQuery } from '@/lib/console/query';
import { readJson } from '@/lib/json/read';

const MAX_TEXT_SHOWN = 5_000;

function Reading({ text }: { text: string }) {
  const reading = readJson(text);
  return (
    <div className="flex flex-col items-start gap-3">
      {'value' in reading ? (
        <JsonTree value={reading.value} />
      ) : (
        <p className="font-mono text-xs foreign">
          {reading.mistake} It starts: {text.slice(0, MAX_TEXT_SHOWN)}
        </p>
      )}
      <CopyText text={text} shown="As JSON" />
    </div>
  );
}

interface AnswerProps {
  contract: string;
  json: string;
  /** Each press asks again. */
  turn: number;
  isOutdated: boolean;
}

export default function Answer({ contract, json, turn, isOutdated }: AnswerProps) {
  const key = ['console', 'answer', contract, json, String(turn)];
  const query = useChainQuery(key, (rpc) => runQuery(rpc, contract, json), false);
  return (
    <Card title="Answer" aside={isOutdated && <Badge tone="warn">To an earlier message</Badge>}>
      <QueryView query={query} rows={1}>
        {(text) => <Reading text={text} />}
      </QueryView>
    </Card>
  );
}
