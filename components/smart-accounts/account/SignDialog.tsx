import { skipToken, useMutation, useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { QueryView } from '@/components/chain/QueryView';
import { Descriptions } from '@/components/tx/Descriptions';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { Notice } from '@/components/ui/Notice';
import { RawDisclosure } from '@/components/ui/RawDisclosure';
import { useActivity } from '@/context/activity';
import { useNetwork } from '@/context/network';
import { useAccount } from '@/context/wallet/provider';
import { useSignText } from '@/context/wallet/sign-text';
import { withSignature } from '@/lib/smart-accounts/action';
import { prepareAction, type ActionDraft } from '@/lib/smart-accounts/prepare';
import { walletProblem } from '@/lib/wallet/wallet-problem';
import { ShareAction } from './ShareAction';
import { useSignedActions } from './use-signed-actions';

interface SignDialogProps {
  draft: ActionDraft;
  onSigned: () => void;
  onClose: () => void;
}

/** Its key is outside the network's, so that nothing reads it again: what is shown is what is signed. */
function usePreparedAction(draft: ActionDraft) {
  const { rpc } = useNetwork();
  const owner = useAccount();
  const { records } = useActivity();
  return useQuery({
    queryKey: ['action to sign', useId()],
    queryFn: owner ? () => prepareAction(rpc, owner, draft, records) : skipToken,
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 0,
  });
}

export default function SignDialog({ draft, onSigned, onClose }: SignDialogProps) {
  const prepared = usePreparedAction(draft);
  const signText = useSignText();
  const { keep } = useSignedActions(draft.account);

  const signing = useMutation({
    async mutationFn() {
      if (!prepared.data || !signText) return undefined;
      const action = withSignature(prepared.data.action, await signText(prepared.data.text));
      // Kept even if the dialog has closed, so that it can be found and cancelled.
      keep(action);
      return action;
    },
  });

  if (signing.data) {
    return (
      <Dialog
        title="Hand it over"
        onClose={onClose}
        footer={
          <Button tone="primary" onClick={onClose}>
            Done
          </Button>
        }
      >
        <Notice tone="good" title="Signed. Nothing has been sent.">
          Anyone with the link or the file can submit it once, until it expires or you cancel it.
        </Notice>
        <ShareAction action={signing.data} />
      </Dialog>
    );
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      {!prepared.isError && (
        <Button
          tone="primary"
          busy={prepared.isPending || signing.isPending}
          onClick={() => signing.mutate(undefined, { onSuccess: onSigned })}
        >
          Sign action
        </Button>
      )}
    </>
  );
  return (
    <Dialog title="Sign an action" onClose={onClose} footer={footer}>
      {signing.error && <ProblemNotice problem={walletProblem(signing.error)} />}
      <QueryView query={prepared}>
        {({ descriptions, isSimulated, text }) => (
          <>
            {!isSimulated && (
              <Notice tone="warn" title="This could not be simulated">
                Your wallet cannot pay a fee, which a simulation needs. You can still sign, but read
                each step with care.
              </Notice>
            )}
            <Descriptions descriptions={descriptions} />
            <Notice tone="accent">
              This signature is as good as a transaction, at a time that its holder chooses.
              Cancelling it later takes a fee.
            </Notice>
            <RawDisclosure label="What your wallet will show">{text}</RawDisclosure>
          </>
        )}
      </QueryView>
    </Dialog>
  );
}
