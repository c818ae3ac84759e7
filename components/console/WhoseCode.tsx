import { Badge } from '@/components/ui/Badge';

export function WhoseCode({ artifact }: { artifact: string | undefined }) {
  return artifact ? (
    <Badge tone="accent">Orrery’s {artifact.replaceAll('_', ' ')}, unaudited</Badge>
  ) : (
    <Badge tone="warn">Not Orrery’s</Badge>
  );
}
