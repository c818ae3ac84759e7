import { defineConfig } from '@playwright/test';
import checkout from '../../playwright.config';
import { LAUNCH_OPTIONS } from '../support/browser';

export default defineConfig({
  ...checkout,
  testDir: '.',
  outputDir: '../../test-results',
  // One world, in the order of the list, so that a picture is the same each time.
  workers: 1,
  use: {
    ...checkout.use,
    launchOptions: {
      ...LAUNCH_OPTIONS,
      args: [...LAUNCH_OPTIONS.args, '--font-render-hinting=none'],
    },
  },
  projects: [{ name: 'screenshots', testMatch: 'take.ts' }],
});
