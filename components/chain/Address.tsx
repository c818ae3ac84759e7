import { CopyText } from '@/components/ui/CopyText';
import { shortenMiddle } from '@/lib/text/words';

export function shortAddress(address: string): string {
  return shortenMiddle(address, address.lastIndexOf('1') + 5, 6);
}

/** `whole` is for where it must be checked: an address that looks alike at both ends is cheap. */
export function Address({ address, whole }: { address: string; whole?: boolean }) {
  return <CopyText text={address} shown={whole ? address : shortAddress(address)} />;
}
