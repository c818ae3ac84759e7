import { useSyncExternalStore } from 'react';
import * as v from 'valibot';
import { Icon } from '@/components/ui/Icon';
import { useStored } from '@/context/stored';
import { versioned } from '@/lib/storage/stored';
import { THEME_KEY } from './theme';

const THEMES = [
  { theme: 'system', label: 'Follow the system’s theme', icon: 'Monitor' },
  { theme: 'light', label: 'Light theme', icon: 'Sun' },
  { theme: 'dark', label: 'Dark theme', icon: 'Moon' },
] as const;

const format = versioned(1, v.picklist(THEMES.map(({ theme }) => theme)));

function subscribe(onChange: () => void) {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

function show(theme: string) {
  document.documentElement.dataset.theme = theme;
}

export function ThemeSwitch() {
  const [, save] = useStored(THEME_KEY, format);
  const current = useSyncExternalStore(
    subscribe,
    () => document.documentElement.dataset.theme ?? 'system',
  );
  return (
    <div role="group" aria-label="Theme" className="flex gap-0.5 rounded-lg bg-sunken p-0.5">
      {THEMES.map(({ theme, label, icon }) => (
        <button
          key={theme}
          type="button"
          title={label}
          aria-label={label}
          aria-pressed={theme === current}
          onClick={() => {
            show(theme);
            save(theme);
          }}
          className="flex h-8 flex-1 items-center justify-center rounded-md text-muted aria-pressed:bg-surface aria-pressed:text-ink aria-pressed:shadow-xs"
        >
          <Icon name={icon} className="size-4" />
        </button>
      ))}
    </div>
  );
}
