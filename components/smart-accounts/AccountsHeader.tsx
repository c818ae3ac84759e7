import { ButtonLink } from '@/components/ui/Button';
import { PageHeader } from '@/components/ui/PageHeader';
import { SectionLinks } from '@/components/ui/SectionLinks';

const LINKS = [
  { href: '/smart-accounts', title: 'Accounts' },
  { href: '/smart-accounts/submit', title: 'Submit an action' },
  { href: '/smart-accounts/check', title: 'Check signatures' },
];

export function AccountsHeader() {
  return (
    <>
      <PageHeader
        title="Smart accounts"
        action={<ButtonLink href="/smart-accounts/new">New account</ButtonLink>}
      >
        An account whose owner signs what it should do, while anyone can submit that and pay the
        fee.
      </PageHeader>
      <SectionLinks links={LINKS} />
    </>
  );
}
