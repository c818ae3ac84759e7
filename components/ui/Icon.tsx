import type { SharedIcon } from './shared-icons';

/** Draws from the site's sprite, which costs no JavaScript. A name that it lacks draws nothing. */
export function SpriteIcon({ name, className }: { name: string; className?: string }) {
  return (
    <svg viewBox="0 0 24 24" width="24" height="24" aria-hidden className={className}>
      <use href={`/icons.svg#${name}`} />
    </svg>
  );
}

export function Icon(props: { name: SharedIcon; className?: string }) {
  return <SpriteIcon {...props} />;
}
