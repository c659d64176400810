import { gzipSync } from 'node:zlib';
import type { Page, Response } from 'playwright-core';

export interface Fetched {
  readonly kilobytes: number;
  readonly requests: number;
  /** The scripts that the HTML does not name, which the browser learns of only from other scripts. */
  readonly late: readonly string[];
}

/** All that a browser fetches to show a page of a built site, gzipped. */
export async function fetchedBy(tab: Page, url: string): Promise<Fetched> {
  const responses: Response[] = [];
  const note = (response: Response): unknown => responses.push(response);
  tab.on('response', note);
  const html = await (await tab.goto(url, { waitUntil: 'networkidle' }))!.text();
  tab.off('response', note);
  const bodies = await Promise.all(responses.map((response) => response.body()));
  return {
    kilobytes: bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1024,
    requests: responses.length,
    late: responses
      .map((response) => response.url().replace(/.*\//, ''))
      .filter((name) => name.endsWith('.js') && !html.includes(name)),
  };
}
