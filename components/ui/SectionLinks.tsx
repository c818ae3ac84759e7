'use client';

import { usePathname } from 'next/navigation';
import { Link } from './Link';

/** The pages of one feature, below its heading. */
export function SectionLinks({ links }: { links: readonly { href: string; title: string }[] }) {
  const pathname = usePathname();
  return (
    <nav aria-label="Section" className="-mt-2 mb-6 flex flex-wrap gap-x-3.5 border-b sm:gap-x-5">
      {links.map(({ href, title }) => (
        <Link
          key={href}
          href={href}
          aria-current={href.split('?')[0] === pathname ? 'page' : undefined}
          className="-mb-px border-b-2 border-transparent py-2 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-accent"
        >
          {title}
        </Link>
      ))}
    </nav>
  );
}
