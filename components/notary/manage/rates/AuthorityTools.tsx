import { HandoverForm, OWN_ADDRESS } from '@/components/tx/Handover';
import { EmptyState } from '@/components/ui/EmptyState';
import { ToolCard } from '@/components/ui/ToolCard';
import { toNotary } from '@/lib/notary/messages';
import type { ToolProps } from '../tool';
import { AssetTypeForm } from './AssetTypeForm';
import { CurrencyForm, EurPriceForm, FeeRateForm } from './RateForms';

function AuthorityForm({ settings, me }: ToolProps) {
  const to = (new_authority: string) =>
    toNotary(settings.address, me, { update_authority: { new_authority } });
  return <HandoverForm atOnce message={(heir) => (heir === me ? OWN_ADDRESS : to(heir))} />;
}

export default function AuthorityTools(props: ToolProps) {
  const isAuthority = props.settings.authority === props.me;
  const tools = [
    ['Currency', CurrencyForm, isAuthority],
    ['Fee rate', FeeRateForm, isAuthority],
    ['Euro price', EurPriceForm, isAuthority],
    ['Asset type', AssetTypeForm, isAuthority],
    ['Authority', AuthorityForm, isAuthority],
  ] as const;
  const none = (
    <EmptyState title="This account is not the authority">
      Only the notary’s authority can set rates and asset types.
    </EmptyState>
  );
  return <ToolCard tools={tools} props={props} none={none} />;
}
