import { Download } from 'lucide-react';
import { Button, type ButtonProps } from './Button';
import { download } from './download';

type DownloadButtonProps = Pick<ButtonProps, 'size' | 'children'> & {
  fileName: string;
  json: () => string;
};

export function DownloadButton({ fileName, json, size, children }: DownloadButtonProps) {
  return (
    <Button size={size} onClick={() => download(fileName, 'application/json', json())}>
      <Download />
      {children}
    </Button>
  );
}
