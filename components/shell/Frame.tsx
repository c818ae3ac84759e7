import { usePathname } from 'next/navigation';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { Link } from '@/components/ui/Link';
import { holdFocus, useKeptFocus } from '@/components/ui/use-kept-focus';

function Logo() {
  return (
    <Link
      href="/"
      className="flex items-center gap-2.5 rounded-lg px-3 text-lg font-semibold tracking-tight"
    >
      <svg viewBox="0 0 32 32" aria-hidden className="size-7 fill-accent">
        <circle cx="16" cy="16" r="12.5" strokeWidth="2" className="fill-none stroke-accent" />
        <circle cx="16" cy="16" r="5" />
        <circle cx="25" cy="7.3" r="3.5" />
      </svg>
      Orrery
    </Link>
  );
}

interface FrameProps {
  sidebar?: ReactNode;
  topBar?: ReactNode;
  children: ReactNode;
}

/** After following a link, Tab starts in the new page and not in the rest of the sidebar. */
function useFocusOnArrival() {
  const main = useRef<HTMLElement>(null);
  const pathname = usePathname();
  const shown = useRef(pathname);
  useLayoutEffect(() => {
    if (shown.current !== pathname && main.current) holdFocus(main.current);
    shown.current = pathname;
  }, [pathname]);
  return main;
}

export function Frame({ sidebar, topBar, children }: FrameProps) {
  const main = useFocusOnArrival();
  const frame = useKeptFocus();
  return (
    <div ref={frame} className="min-h-dvh md:pl-56">
      <a
        href="#main"
        className="fixed top-2 left-2 z-50 rounded-lg border bg-surface p-3 not-focus:sr-only"
      >
        Skip to the content
      </a>
      <aside className="fixed inset-y-0 left-0 hidden w-56 flex-col gap-4 border-r bg-surface px-3 py-4 md:flex">
        <Logo />
        {sidebar}
      </aside>
      <header className="sticky top-0 z-10 border-b bg-page">
        <div className="mx-auto flex h-15 max-w-5xl items-center gap-2 px-4 sm:px-6">{topBar}</div>
      </header>
      <main ref={main} id="main" className="mx-auto max-w-5xl px-4 py-6 sm:px-6 sm:py-8">
        {/* For a page whose own title is still being read from the chain, or could not be. */}
        <h1 className="sr-only [main:has([data-page-title])_&]:hidden">Orrery</h1>
        {children}
      </main>
    </div>
  );
}
