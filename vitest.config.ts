import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { LongestFirst } from './tools/longest-first.js';

const SHEET = '\0sheet:';

/** These install zulc as its users do, which takes minutes. `npm run test:package` runs them. */
const INSTALLING = ['test/installed.test.ts', 'test/init.test.ts'];

export default defineConfig(({ mode }) => ({
  plugins: [
    {
      // The build turns `a.css` into the module `a.css.js`; tests of the source need the same.
      name: 'style-sheets-as-modules',
      enforce: 'pre',
      resolveId: (id, importer) =>
        id.endsWith('.css.js') && !importer.includes('/dist/')
          ? SHEET + resolve(dirname(importer), id)
          : null,
      load: (id) =>
        id.startsWith(SHEET)
          ? `export default ${JSON.stringify(readFileSync(id.slice(SHEET.length, -3), 'utf8'))}`
          : null,
    },
  ],
  test: {
    exclude: ['**/node_modules/**', 'examples/spring/**', ...(mode === 'package' ? [] : INSTALLING)],
    include: mode === 'package' ? INSTALLING : ['{src,cli,test,fixtures,examples}/**/*.test.ts'],
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: 'tools/chromium.ts',
    // Browser tests spend much of their time waiting, so every core gets a worker.
    maxWorkers: '100%',
    sequence: { sequencer: LongestFirst },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
  },
}));
