import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

const LOCALES = { en: 'en-GB', ja: 'ja-JP' };

export default defineConfig({
  ...base,
  testDir: '.',
  outputDir: '../../test-results/tour',
  projects: Object.entries(LOCALES).flatMap(([language, locale]) =>
    (['light', 'dark'] as const).map((colorScheme) => ({
      name: `${language}-${colorScheme}`,
      use: { locale, colorScheme },
    })),
  ),
});
