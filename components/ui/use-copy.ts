import { useEffect, useState } from 'react';

const SHOWN_MS = 2_000;

export function useCopy() {
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(text: string) {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      // There is no clipboard on plain http, or it was refused.
      window.prompt('Copy this:', text);
    }
  }

  return { copied, copy: (text: string) => void copy(text) };
}
