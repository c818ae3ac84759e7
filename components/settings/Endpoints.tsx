import { useMutation, useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useState } from 'react';
import { useLastError } from '@/components/chain/QueryView';
import { Badge } from '@/components/ui/Badge';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { useNetwork } from '@/context/network';
import type { Endpoint } from '@/lib/chain/endpoint';
import { WrongChainError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { overrideChain } from '@/lib/settings/change-networks';
import { checkEndpoint } from '@/lib/settings/check-endpoint';
import { browserStore } from '@/lib/storage/browser-store';

const REFRESH_MS = 10_000;

function EndpointState({ endpoint, chainId }: { endpoint: Endpoint; chainId: string }) {
  const query = useQuery({
    queryKey: ['endpoint', chainId, endpoint.url],
    queryFn: () => endpoint.status(),
    refetchInterval: REFRESH_MS,
  });
  const error = useLastError(query);
  if (error instanceof WrongChainError) {
    return <Badge tone="bad">Not used: serves {error.reported.slice(0, 24)}</Badge>;
  }
  if (error) return <Badge tone="bad">Not answering</Badge>;
  if (!query.data) return <Badge>Checking</Badge>;
  return <Badge tone="good">Block {query.data.height.toLocaleString('en-US')}</Badge>;
}

export function Endpoints({ rpc: { chain, endpoints } }: { rpc: Rpc }) {
  const selected = useNetwork();
  const [text, setText] = useState('');
  const setUrls = (rpc: string[]) => overrideChain(browserStore, selected, chain.chainId, { rpc });
  const add = useMutation({
    async mutationFn() {
      const url = await checkEndpoint(text, chain);
      setUrls([...new Set([url, ...chain.rpc])]);
      setText('');
    },
  });

  return (
    <>
      <ul aria-label="Endpoints" className="flex flex-col gap-2">
        {endpoints.map((endpoint) => (
          <li key={endpoint.url} className="flex min-h-8 items-center gap-1">
            <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-2 gap-y-1">
              <p className="font-mono text-xs foreign">{endpoint.url}</p>
              <EndpointState endpoint={endpoint} chainId={chain.chainId} />
            </div>
            {endpoints.length > 1 && (
              <Button
                size="small"
                tone="quiet"
                aria-label={`Remove ${endpoint.url}`}
                onClick={() => setUrls(chain.rpc.filter((url) => url !== endpoint.url))}
              >
                <X />
              </Button>
            )}
          </li>
        ))}
      </ul>
      <Form onSubmit={add.mutate}>
        <TextField
          label="Your own RPC endpoint"
          placeholder="https://…"
          inputMode="url"
          spellCheck={false}
          value={text}
          onChange={(typed) => {
            setText(typed);
            add.reset();
          }}
          hint="It is tried first. The next takes over when one fails."
          error={add.error?.message}
          suffix={
            <Button type="submit" size="small" busy={add.isPending}>
              Add
            </Button>
          }
        />
      </Form>
    </>
  );
}
