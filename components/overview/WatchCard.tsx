import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { useNameLookup } from '@/components/chain/use-name-lookup';
import { Card } from '@/components/ui/Card';
import { Form } from '@/components/ui/Form';
import { TextLink } from '@/components/ui/Link';
import { Stack } from '@/components/ui/Stack';
import { SubmitButton } from '@/components/ui/SubmitButton';
import { OnChain, useNetwork } from '@/context/network';
import { useSavedContracts } from '@/context/saved-contracts';
import { locateAddress, watchPath } from '@/lib/overview/addresses';
import { shortAddress } from '@/lib/text/words';

export function WatchCard() {
  const network = useNetwork();
  const { saved } = useSavedContracts('watched');
  const router = useRouter();
  const [value, onChange] = useState('');
  const lookup = useNameLookup(value, network.rpc);
  const found = locateAddress(value, network);
  const named = lookup && 'address' in lookup ? lookup.address : undefined;
  const address = found.kind === 'address' ? found.address : named;

  return (
    <Card title="Watch">
      <Stack>
        {saved.length > 0 && (
          <ul className="flex flex-col gap-2 font-mono">
            {saved.map((kept) => (
              <li key={kept}>
                <TextLink href={watchPath(kept)}>{shortAddress(kept)}</TextLink>
              </li>
            ))}
          </ul>
        )}
        <Form onSubmit={() => address && router.push(watchPath(address))}>
          <OnChain rpc={found.rpc}>
            <AddressField
              label="Whose overview?"
              hint="Any address, on any of the chains. It needs no wallet."
              {...{ value, onChange, lookup }}
            />
          </OnChain>
          <SubmitButton
            tone="secondary"
            blockedBy={address ? undefined : 'Enter an address to watch.'}
          >
            Watch
          </SubmitButton>
        </Form>
      </Stack>
    </Card>
  );
}
