import { ButtonLink } from '@/components/ui/Button';
import { PageHeader } from '@/components/ui/PageHeader';

export default function NotFound() {
  return (
    <>
      <PageHeader title="No such page">Check the address for a mistake.</PageHeader>
      <ButtonLink href="/">Go home</ButtonLink>
    </>
  );
}
