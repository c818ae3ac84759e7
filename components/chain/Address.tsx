import { CopyText } from '@/components/ui/CopyText';
import { shortAddress } from '@/lib/text/words';

/** `whole` is for where it must be checked: an address that looks alike at both ends is cheap. */
export function Address({ address, whole }: { address: string; whole?: boolean }) {
  return <CopyText text={address} shown={whole ? address : shortAddress(address)} />;
}
