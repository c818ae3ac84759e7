import { useState } from 'react';
import type { Asset } from '@/lib/amount/amount';

export function AssetIcon({ asset }: { asset: Asset }) {
  const [broken, setBroken] = useState(false);
  if (asset.logo && !broken) {
    return (
      // eslint-disable-next-line @next/next/no-img-element -- The server fetches no one's images.
      <img
        src={asset.logo}
        alt=""
        loading="lazy"
        referrerPolicy="no-referrer"
        onError={() => setBroken(true)}
        className="size-9 shrink-0 rounded-full"
      />
    );
  }
  return (
    <span
      aria-hidden
      className="flex size-9 shrink-0 items-center justify-center rounded-full bg-accent-soft font-semibold text-accent"
    >
      {asset.decimals === undefined ? '?' : Array.from(asset.symbol)[0]}
    </span>
  );
}
