import clsx from 'clsx';
import type { ComponentProps } from 'react';
import { Link, type LinkProps } from './Link';
import { Spinner } from './Spinner';

const TONES = {
  primary: 'bg-accent text-on-accent hover:opacity-90',
  secondary: 'border bg-surface hover:bg-sunken',
  quiet: 'text-muted hover:bg-sunken hover:text-ink',
  danger: 'bg-bad-soft text-bad hover:opacity-90',
};

const SIZES = { normal: 'h-10 px-4', small: 'h-8 px-3', icon: 'size-10' };

interface Look {
  tone?: keyof typeof TONES;
  size?: keyof typeof SIZES;
}

function look({ tone = 'secondary', size = 'normal' }: Look, className?: string) {
  return clsx(
    'inline-flex shrink-0 items-center justify-center gap-2 rounded-lg font-medium whitespace-nowrap',
    'aria-disabled:cursor-not-allowed aria-disabled:opacity-50 [&_svg]:size-4',
    TONES[tone],
    SIZES[size],
    className,
  );
}

export type ButtonProps = ComponentProps<'button'> & Look & { busy?: boolean };

/** A disabled button keeps its place in the tab order, so that its reason can be reached. */
export function Button({ tone, size, busy, disabled, className, ...props }: ButtonProps) {
  const blocked = Boolean(disabled) || Boolean(busy);
  return (
    <button
      type="button"
      {...props}
      className={look({ tone, size }, className)}
      aria-disabled={blocked || undefined}
      onClick={blocked ? (event) => event.preventDefault() : props.onClick}
    >
      {busy && <Spinner />}
      {props.children}
    </button>
  );
}

export function ButtonLink({ tone, size, className, ...props }: LinkProps & Look) {
  return <Link {...props} className={look({ tone, size }, className)} />;
}
