import { useEffect, useState } from 'react';
import { onStoreChange } from '@/lib/storage/browser-store';

/** What `read` finds in the browser's storage, read again at each change. */
export function useStoreView<View>(read: () => View): View {
  const [view, setView] = useState(read);
  useEffect(() => {
    const update = () => setView(read());
    // It may have changed between the render and now.
    update();
    return onStoreChange(update);
  }, [read]);
  return view;
}
