import { defineConfig } from '@playwright/test';
import { installedBrowser } from './scripts/lib/browser.js';

// The commands that the tests start are matched in English, whatever the machine's locale.
process.env.KUMIKI_LANG = 'en';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  // Software rendering and the solver each want a core.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 60_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    screenshot: 'only-on-failure',
    launchOptions: {
      // Playwright's own Chromium where none is installed.
      executablePath: installedBrowser(),
      args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
    },
  },
});
