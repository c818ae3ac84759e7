import type { ReactNode } from 'react';
import { ShareButton } from '@/components/chain/ShareButton';
import { DownloadButton } from '@/components/ui/DownloadButton';
import type { SignedAction } from '@/lib/smart-accounts/action';
import { actionFile, actionFragment } from '@/lib/smart-accounts/handover';
import { SUBMIT_PATH } from '@/lib/smart-accounts/paths';

export function ShareAction({ action, children }: { action: SignedAction; children?: ReactNode }) {
  return (
    <div className="flex flex-wrap gap-2">
      <ShareButton path={SUBMIT_PATH} fragment={actionFragment(action)} />
      <DownloadButton
        size="small"
        fileName={`action-${action.nonce}.json`}
        json={() => actionFile(action)}
      >
        Download file
      </DownloadButton>
      {children}
    </div>
  );
}
