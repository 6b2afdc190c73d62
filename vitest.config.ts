import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node runs the sources as they are, as the solver's worker threads do.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    env: { KUMIKI_LANG: 'en' },
  },
});
