import type { ReactNode } from 'react';
import { Dialog } from '@/components/ui/Dialog';

export default function Drawer({
  onClose,
  children,
}: {
  onClose: () => void;
  children: ReactNode;
}) {
  return (
    <Dialog title="Orrery" placement="side" onClose={onClose}>
      {children}
    </Dialog>
  );
}
