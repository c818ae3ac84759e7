import { defineConfig } from '@playwright/test';
import checkout from '../../playwright.config';

export default defineConfig({
  ...checkout,
  testDir: '..',
  reporter: [['list'], ['./every-project-ran.js']],
  projects: [
    { name: 'main job', testMatch: 'main-job.spec.ts', grep: /built-in wallet/ },
    // Not a `.spec.ts`, because it means nothing without an install.
    { name: 'install', testMatch: 'package/install.test.ts' },
  ],
});
