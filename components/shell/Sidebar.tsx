import { usePathname } from 'next/navigation';
import { Badge } from '@/components/ui/Badge';
import { Icon, SpriteIcon } from '@/components/ui/Icon';
import { Link } from '@/components/ui/Link';
import { NAVIGATION } from '@/config/navigation';
import { useActivity } from '@/context/activity';
import { useNetwork } from '@/context/network';
import { isSettled, packetsInFlight } from '@/lib/tx/record';
import { ThemeSwitch } from './ThemeSwitch';

const ITEM =
  'flex h-9 w-full shrink-0 md:h-8 items-center gap-2.5 rounded-lg px-3 font-medium text-muted hover:bg-sunken hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent';

/** The listed page that a path is, or is under. */
function currentPage(pathname: string): string | undefined {
  return NAVIGATION.flatMap((group) => group.pages.map((page) => page.href))
    .filter((href) => pathname === href || pathname.startsWith(`${href}/`))
    .sort((a, b) => b.length - a.length)[0];
}

/** `scrollIntoView` would also move the page, and the place that Tab starts from. */
function reveal(link: HTMLElement | null) {
  const list = link?.closest('nav');
  if (link && list && link.offsetTop + link.offsetHeight > list.scrollTop + list.clientHeight) {
    list.scrollTop = link.offsetTop - list.clientHeight / 2;
  }
}

interface SidebarProps {
  onNavigate: () => void;
  onOpenTools: () => void;
}

export function Sidebar({ onNavigate, onOpenTools }: SidebarProps) {
  const current = currentPage(usePathname());
  const { network } = useNetwork();
  const pending = useActivity().records.filter(
    (record) => !isSettled(record) || packetsInFlight(record).length > 0,
  ).length;

  return (
    <>
      <nav
        aria-label="Main"
        className="relative flex flex-1 flex-col gap-3.5 md:-m-1 md:min-h-0 md:scroll-pb-8 md:overflow-y-auto md:mask-b-from-[calc(100%-2rem)] md:p-1 md:pb-6"
      >
        {NAVIGATION.map((group) => (
          <div key={group.title} className="flex flex-col gap-0.5">
            <p className="mb-1 px-3 text-xs font-medium text-muted">{group.title}</p>
            {group.pages.map(({ href, title, icon }) => (
              <Link
                key={href}
                href={href}
                aria-current={href === current ? 'page' : undefined}
                ref={href === current ? reveal : undefined}
                onClick={onNavigate}
                className={ITEM}
              >
                <SpriteIcon name={icon} className="size-4" />
                <span className="flex-1">{title}</span>
                {href === '/activity' && pending > 0 && (
                  <Badge tone="warn">{pending} pending</Badge>
                )}
              </Link>
            ))}
          </div>
        ))}
      </nav>
      <div className="flex flex-col gap-2 border-t pt-2">
        {network.devUrl && (
          <button type="button" onClick={onOpenTools} className={ITEM}>
            <Icon name="FlaskConical" className="size-4" />
            Local tools
          </button>
        )}
        <ThemeSwitch />
      </div>
    </>
  );
}
