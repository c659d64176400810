import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['examples/spring/*.test.ts'],
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: 'tools/chromium.ts',
    testTimeout: 60_000,
    // The first start downloads Spring Boot.
    hookTimeout: 900_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
