import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { TextAreaField } from '@/components/ui/Field';
import { networkId } from '@/config/network';
import { networkFileText } from '@/config/write-network';
import { useNetwork } from '@/context/network';
import { saveNetwork } from '@/lib/settings/change-networks';
import { importNetwork } from '@/lib/settings/import-network';
import { networkKey } from '@/lib/settings/stored-networks';
import { browserStore } from '@/lib/storage/browser-store';
import { toUtf8 } from '@/lib/text/bytes';
import { Mistakes } from './Mistakes';

export default function EditDialog({ onClose }: { onClose: () => void }) {
  const { id, network, isServed } = useNetwork();
  const [text, setText] = useState(() => networkFileText(network));
  const save = useMutation({
    mutationFn: () => Promise.resolve(importNetwork(toUtf8(text))),
    onSuccess(edited) {
      const isSame = !isServed && networkId(edited) === networkId(network);
      onClose();
      saveNetwork(browserStore, isSame ? id : networkKey('file', edited), edited);
    },
  });

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button tone="primary" onClick={() => save.mutate()}>
        {isServed ? 'Save a copy' : 'Save'}
      </Button>
    </>
  );
  return (
    <Dialog title="Edit the network file" onClose={onClose} footer={footer}>
      {save.error && <Mistakes title="It was not saved." error={save.error} />}
      <TextAreaField
        label="Network file"
        value={text}
        onChange={setText}
        hint={isServed && 'This site’s own file stays as it is. The copy has its own activity.'}
      />
    </Dialog>
  );
}
