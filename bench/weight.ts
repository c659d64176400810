import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { withSite } from './browser.js';
import { inProject, scratchFolder, zulc } from './site.js';

type FetchedBy = (tab: Page, url: string) => Promise<{ kilobytes: number; requests: number }>;

/** The examples' pages, without the projects of their own that lie among them. */
function examples(): string {
  const root = scratchFolder();
  const filter = (path: string): boolean => !/examples[\\/](?:server|spring)$/.test(path);
  cpSync(inProject('examples'), root, { recursive: true, filter });
  mkdirSync(join(root, 'node_modules'));
  for (const name of ['marked', 'prism-code-editor'])
    symlinkSync(inProject(`node_modules/${name}`), join(root, 'node_modules', name));
  return root;
}

/** What a browser with a cold cache fetches, for pages that are built alone and for pages of a larger site. */
export async function weight(): Promise<void> {
  const { fetchedBy } = (await import(inProject('dist/tools/fetched.js'))) as { fetchedBy: FetchedBy };
  const sites: [title: string, source: string, pages: string[]][] = [
    ['alone', inProject('bench/pages/label-and-button.zul'), ['label-and-button']],
    ['alone', inProject('bench/pages/bound-form.zul'), ['bound-form']],
    ['among the examples', examples(), ['index', 'form/index', 'search/view-model']],
  ];
  console.log('\nPage weight: all that is fetched, gzipped');
  for (const [title, source, pages] of sites) {
    const outDir = scratchFolder();
    zulc('build', source, '--out-dir', outDir);
    await withSite(outDir, async (tab, url) => {
      const session = await tab.context().newCDPSession(tab);
      await session.send('Network.enable');
      await session.send('Network.setCacheDisabled', { cacheDisabled: true });
      for (const page of pages) {
        const { kilobytes, requests } = await fetchedBy(tab, `${url}${page}.html`);
        console.log(
          `  ${`${page}, ${title}`.padEnd(40)}${kilobytes.toFixed(1).padStart(6)} KB in ${requests} requests`,
        );
      }
    });
  }
}
