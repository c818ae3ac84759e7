import { Handover } from '@/components/tx/Handover';
import type { OwnerUpdate } from '@/lib/lend/generated/red-bank';
import type { Message } from '@/lib/tx/message';

interface RoleHandoverProps {
  title: string;
  me: string;
  proposed: string | undefined;
  message: (update: OwnerUpdate) => Message;
}

export function RoleHandover({ title, me, proposed, message }: RoleHandoverProps) {
  return (
    <section aria-label={title} className="flex flex-col gap-2 border-t pt-4">
      <h3 className="font-semibold">{title}</h3>
      <Handover
        me={me}
        offeredTo={proposed}
        offer={(to) => message({ propose_new_owner: { proposed: to } })}
        withdraw={message('clear_proposed')}
        accept={message('accept_proposed')}
      />
    </section>
  );
}
