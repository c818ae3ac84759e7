import { CARD } from '@/components/ui/Card';
import { Link } from '@/components/ui/Link';

const TEMPLATES = [
  ['protect-loan', 'Protect my loan', 'Repay Red Bank debt when health falls below a figure.'],
  ['payment', 'Recurring payment', 'Send the same amount at a steady pace.'],
  ['balance', 'Send on a balance', 'Send coins when a balance passes a level.'],
] as const;

export function TemplateLinks() {
  return (
    <ul aria-label="Templates" className="mb-8 grid gap-3 sm:grid-cols-3">
      {TEMPLATES.map(([path, title, about]) => (
        <li key={path} className="grid">
          <Link href={`/jobs/new/${path}`} className={`${CARD} p-4 hover:border-accent`}>
            <span className="block font-semibold text-accent">{title}</span>
            <span className="text-muted">{about}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
