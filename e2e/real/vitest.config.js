import { defineConfig } from 'vitest/config';
import { ROOT } from '../../scripts/checkout/root.js';

export default defineConfig({
  root: ROOT,
  resolve: { alias: { '@': ROOT } },
  test: {
    include: ['e2e/real/**/*.test.ts'],
    // These only end a test that hangs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
