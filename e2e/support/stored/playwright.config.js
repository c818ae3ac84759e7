import { defineConfig } from '@playwright/test';
import checkout from '../../../playwright.config';

export default defineConfig({
  ...checkout,
  testDir: '.',
  outputDir: '../../../test-results/record',
  // Not a `.spec.ts`, because it writes into the checkout.
  projects: [{ name: 'record', testMatch: 'record.ts' }],
});
