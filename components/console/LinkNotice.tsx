import { Notice } from '@/components/ui/Notice';
import type { readLink } from '@/lib/console/link';

export function LinkNotice({ filling, mistake }: ReturnType<typeof readLink>) {
  if (mistake) {
    return (
      <Notice tone="warn" title="The link’s call could not be read.">
        {mistake}
      </Notice>
    );
  }
  if (!filling || filling.kind === 'query') return null;
  return (
    <Notice tone="warn" title="A link filled in this form.">
      A link never signs. Go on only if you understand the call, whoever sent it to you.
    </Notice>
  );
}
