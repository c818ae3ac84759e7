import { JsonTree } from '@/components/chain/JsonTree';
import { Card } from '@/components/ui/Card';
import { readJson } from '@/lib/json/read';
import { fromBase64, fromUtf8 } from '@/lib/text/bytes';

export function Answer({ base64 }: { base64: string }) {
  const reading = readJson(fromUtf8(fromBase64(base64)));
  return (
    <Card title="Answer">
      {'value' in reading ? (
        <JsonTree value={reading.value} />
      ) : (
        <p className="foreign wrap-anywhere">
          {base64 === '' ? 'It is empty.' : `It is not JSON. In base64: ${base64}`}
        </p>
      )}
    </Card>
  );
}
