import { useState, useSyncExternalStore } from 'react';
import { readLink } from '@/lib/console/link';

function onHashChange(listener: () => void) {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

/** The call in the address bar. Key a form by `fragment`, so that another link fills it afresh. */
export function useLink() {
  const fragment = useSyncExternalStore(onHashChange, () => window.location.hash);
  const [link, setLink] = useState(() => ({ fragment, ...readLink(fragment) }));
  if (fragment !== link.fragment) {
    // A fragment that is no call, such as the skip link's, leaves the form as it is.
    const next = readLink(fragment);
    if (next.filling ?? next.mistake) setLink({ fragment, ...next });
  }
  return link;
}
