import { useState } from 'react';
import { ShareButton } from '@/components/chain/ShareButton';
import { Button } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { Tabs } from '@/components/ui/Tabs';
import { useCopy } from '@/components/ui/use-copy';
import { useNetwork } from '@/context/network';
import type { Call } from '@/lib/console/call';
import { linkTo } from '@/lib/console/link';
import { cliSnippet } from '@/lib/console/snippets/cli';
import { cosmjsSnippet } from '@/lib/console/snippets/cosmjs';

const LANGUAGES = [
  { value: 'cli', label: 'CLI' },
  { value: 'cosmjs', label: 'CosmJS' },
];

export default function CallExport({ call }: { call: Call }) {
  const { chain } = useNetwork();
  const [language, setLanguage] = useState('cli');
  const { copied, copy } = useCopy();
  const snippet = (language === 'cli' ? cliSnippet : cosmjsSnippet)(call, chain);
  return (
    <Card title="Use it elsewhere" aside={<ShareButton {...linkTo(call, chain.chainId)} />}>
      <Stack>
        <Tabs label="Snippet" tabs={LANGUAGES} value={language} onChange={setLanguage} />
        <pre className="rounded-lg bg-sunken p-3 font-mono text-xs foreign whitespace-pre-wrap">
          {snippet}
        </pre>
        <Button onClick={() => copy(snippet)}>
          <span aria-live="polite">{copied ? 'Copied' : 'Copy snippet'}</span>
        </Button>
      </Stack>
    </Card>
  );
}
