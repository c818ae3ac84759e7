import { ChosenChain } from '@/components/modules/ChosenChain';
import { MessageView } from '@/components/modules/MessageView';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ModuleMessagePage() {
  return (
    <>
      <PageTitle>Module message</PageTitle>
      <ChosenChain fixed>
        <MessageView />
      </ChosenChain>
    </>
  );
}
