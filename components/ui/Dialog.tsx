import { Dialog as Modal, DialogBackdrop, DialogPanel, DialogTitle } from '@headlessui/react';
import clsx from 'clsx';
import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from './Button';
import { useKeptFocus } from './use-kept-focus';

const PLACEMENTS = {
  /** A sheet from the bottom on a phone. */
  centre: 'mx-auto mt-auto max-h-[92dvh] max-w-lg rounded-t-2xl sm:my-auto sm:rounded-2xl',
  /** Stays put as it grows, and clear of a phone's keyboard. */
  top: 'mx-auto mb-auto max-h-[80dvh] max-w-lg rounded-b-2xl sm:mt-[10dvh] sm:rounded-2xl',
  side: 'h-full max-w-72',
};

interface DialogProps {
  title: string;
  onClose: () => void;
  placement?: keyof typeof PLACEMENTS;
  /** Stays in view while the rest scrolls. */
  footer?: ReactNode;
  children: ReactNode;
}

/** Headless UI gives the focus back only to what had it after Headless UI was loaded. */
function useFocusReturn() {
  const [opener] = useState(() => document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) {
        opener.focus({ preventScroll: true });
      }
    },
    [opener],
  );
}

/** Open while it is rendered. Load what uses it with `lazy`, to keep it out of the first load. */
export function Dialog({ title, onClose, placement = 'centre', footer, children }: DialogProps) {
  useFocusReturn();
  const panel = useKeptFocus();
  return (
    <Modal open onClose={onClose} className="fixed inset-0 z-50 flex">
      <DialogBackdrop className="fixed inset-0 bg-scrim" />
      <DialogPanel
        ref={panel}
        className={clsx(
          'relative flex w-full flex-col border bg-surface shadow-xl',
          PLACEMENTS[placement],
        )}
      >
        <div className="flex items-center justify-between gap-3 py-3 pr-3 pl-5">
          <DialogTitle className="text-base font-semibold">{title}</DialogTitle>
          <Button tone="quiet" size="icon" aria-label="Close" onClick={onClose}>
            <X />
          </Button>
        </div>
        <div className="flex flex-col gap-4 overflow-y-auto px-5 pt-1 pb-5">{children}</div>
        {footer && <div className="flex gap-3 border-t px-5 py-4 *:flex-1">{footer}</div>}
      </DialogPanel>
    </Modal>
  );
}
