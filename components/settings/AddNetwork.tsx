import { useMutation } from '@tanstack/react-query';
import { lazy, Suspense, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { SelectField } from '@/components/ui/Field';
import { FileField } from '@/components/ui/FileField';
import { loadPreset, PRESETS } from '@/config/presets';
import { MAX_NETWORK_FILE_BYTES } from '@/config/read-network';
import { importNetwork } from '@/lib/settings/import-network';
import { networkKey } from '@/lib/settings/stored-networks';
import { Mistakes } from './Mistakes';

const ConsentDialog = lazy(() => import('./ConsentDialog'));

async function load(source: string | File) {
  if (typeof source === 'string') {
    const network = await loadPreset(source);
    return { network, id: networkKey('preset', network) };
  }
  // One byte past the limit is enough to refuse a file, however large it is.
  const start = await source.slice(0, MAX_NETWORK_FILE_BYTES + 1).arrayBuffer();
  const network = importNetwork(new Uint8Array(start));
  return { network, id: networkKey('file', network) };
}

export function AddNetwork() {
  const [preset, setPreset] = useState(PRESETS[0]?.name ?? '');
  const offer = useMutation({ mutationFn: load });

  return (
    <div className="flex flex-col gap-4">
      <SelectField
        label="A public chain"
        hint="From the Cosmos chain registry. None has Orrery’s contracts until you deploy them."
        value={preset}
        onChange={setPreset}
        options={PRESETS.map(({ name, title }) => ({ value: name, label: title }))}
        suffix={
          <Button size="small" busy={offer.isPending} onClick={() => offer.mutate(preset)}>
            Add
          </Button>
        }
      />
      <FileField label="A network file" accept=".json,application/json" onFile={offer.mutate} />
      {offer.error && <Mistakes title="That network was not added." error={offer.error} />}
      <Suspense>{offer.data && <ConsentDialog {...offer.data} onClose={offer.reset} />}</Suspense>
    </div>
  );
}
