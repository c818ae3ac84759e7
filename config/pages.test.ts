import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES } from './pages';

test('search knows every page that has no id in its path, and no other', () => {
  const routes = readdirSync('app', { recursive: true })
    .filter((file) => file.endsWith('page.tsx') && !file.includes('['))
    .map((file) => `/${dirname(file).replaceAll('\\', '/').replace('.', '')}`);
  expect(PAGES.map(({ href }) => href).sort()).toEqual(routes.sort());
});
