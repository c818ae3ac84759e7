import { useEffect } from 'react';
import { Button } from '@/components/ui/Button';
import { Icon } from '@/components/ui/Icon';

export function SearchButton({ onOpen }: { onOpen: () => void }) {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      // Leaving the page from under a review would hide what it is about.
      if (!document.querySelector('[role=dialog]')) onOpen();
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [onOpen]);

  return (
    <Button
      aria-keyshortcuts="Control+K Meta+K"
      className="font-normal text-muted max-lg:w-10 max-lg:px-0 lg:w-56 lg:justify-start lg:px-3"
      onClick={onOpen}
    >
      <Icon name="Search" className="shrink-0" />
      <span className="max-lg:sr-only">Search</span>
      <kbd aria-hidden className="ml-auto font-sans text-xs max-lg:hidden">
        Ctrl K
      </kbd>
    </Button>
  );
}
