import type { Asset } from '@/lib/amount/amount';

export function AssetIcon({ asset }: { asset: Asset }) {
  return (
    <span
      aria-hidden
      className="flex size-9 shrink-0 items-center justify-center rounded-full bg-accent-soft font-semibold text-accent"
    >
      {asset.decimals === undefined ? '?' : Array.from(asset.symbol)[0]}
    </span>
  );
}
