import { X } from 'lucide-react';
import { Button } from '@/components/ui/Button';
import { describeAction } from '@/lib/actions/describe';
import type { RemoteMessage } from '@/lib/actions/messages';
import type { Rpc } from '@/lib/chain/rpc';

interface ActionListProps {
  /** The chain that they will run on. */
  rpc: Rpc;
  list: readonly RemoteMessage[];
  onChange: (list: readonly RemoteMessage[]) => void;
}

export function ActionList({ rpc, list, onChange }: ActionListProps) {
  if (list.length === 0) return null;
  return (
    <ol aria-label="Actions to send" className="flex flex-col gap-2">
      {list.map((message, position) => (
        <li key={position} className="flex items-center gap-2 rounded-lg bg-sunken py-1 pl-3">
          <span className="min-w-0 flex-1 foreign">{describeAction(rpc, message).text}</span>
          <Button
            size="icon"
            tone="quiet"
            aria-label={`Remove action ${position + 1}`}
            onClick={() => onChange(list.toSpliced(position, 1))}
          >
            <X />
          </Button>
        </li>
      ))}
    </ol>
  );
}
