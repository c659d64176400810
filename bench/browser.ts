import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { preview, type Plugin } from 'vite';
import { inProject } from './site.js';

export async function launchChromium(): Promise<Browser> {
  const tools = (await import(inProject('dist/tools/chromium.js'))) as { launchChromium(): Promise<Browser> };
  return tools.launchChromium();
}

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Sends text gzipped, as any host does. */
function gzipped(outDir: string): Plugin {
  return {
    name: 'gzipped',
    configurePreviewServer: (server) =>
      void server.middlewares.use((request, response, next) => {
        const file = join(outDir, new URL(request.url!, 'http://host').pathname);
        const type = TYPES[extname(file)];
        if (!type || !existsSync(file)) return next();
        response
          .writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' })
          .end(gzipSync(readFileSync(file)));
      }),
  };
}

/** Serves a built folder, and runs `measure` with a tab and the folder's URL. */
export async function withSite(
  outDir: string,
  measure: (page: Page, url: string) => Promise<void>,
): Promise<void> {
  const server = await preview({
    configFile: false,
    plugins: [gzipped(outDir)],
    build: { outDir },
    preview: { port: 0, host: '127.0.0.1' },
  });
  const browser = await launchChromium();
  try {
    await measure(await browser.newPage(), server.resolvedUrls!.local[0]);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

/** Runs in the browser: the time from a click until what it changed is laid out. */
export async function timeClick(selector: string): Promise<number> {
  const target = document.querySelector<HTMLElement>(selector)!;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const start = performance.now();
  target.click();
  // Every contender draws in a microtask at the latest.
  for (let turns = 0; turns < 20; turns++) await undefined;
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

/**
 * Gives a function that clicks, and tells how long the main thread worked until the result was painted. That
 * leaves out the wait for the next frame, and the time that other processes took.
 */
export async function workTimer(page: Page): Promise<(selector: string) => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const worked = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  const runAndPaint = async (code: string): Promise<void> => {
    const { exceptionDetails } = await session.send('Runtime.evaluate', {
      expression: `${code}; new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))`,
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(`${code} failed: ${exceptionDetails.exception?.description}`);
  };
  return async (selector) => {
    // On a busy machine, a contender that draws in a task of its own may be a frame late.
    await page.waitForFunction((wanted) => !!document.querySelector(wanted), selector);
    await runAndPaint(`globalThis.target = document.querySelector(${JSON.stringify(selector)})`);
    const before = await worked();
    await runAndPaint('target.click()');
    return (await worked()) - before;
  };
}
