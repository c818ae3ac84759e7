import clsx from 'clsx';
import NextLink from 'next/link';
import type { ComponentProps } from 'react';
import { Icon } from './Icon';

export type LinkProps = Omit<ComponentProps<typeof NextLink>, 'prefetch'>;

/** Never prefetches, so that no page downloads another's code. */
export function Link(props: LinkProps) {
  return <NextLink {...props} prefetch={false} />;
}

export const TEXT_LINK = 'rounded-sm font-medium text-accent underline underline-offset-2';

export function TextLink({ className, ...props }: LinkProps) {
  return <Link {...props} className={clsx(TEXT_LINK, className)} />;
}

export function ExternalLink(props: Pick<ComponentProps<'a'>, 'href' | 'children'>) {
  return <a {...props} target="_blank" rel="noreferrer" className={TEXT_LINK} />;
}

export function BackLink({ href, children }: LinkProps) {
  return (
    <Link
      href={href}
      className="mb-3 inline-flex min-h-6 items-center gap-1.5 rounded-sm text-muted hover:text-ink"
    >
      <Icon name="ArrowLeft" className="size-4" />
      {children}
    </Link>
  );
}
