import { gzipSync } from 'node:zlib';
import type { Page, Request, Response } from 'playwright-core';

export interface Fetched {
  readonly kilobytes: number;
  readonly requests: number;
  /** The scripts that the HTML does not name, which the browser learns of only from other scripts. */
  readonly late: readonly string[];
}

/** All that a browser fetches to show a page of a built site, gzipped. */
export async function fetchedBy(tab: Page, url: string): Promise<Fetched> {
  const requests: Request[] = [];
  const note = (request: Request): unknown => requests.push(request);
  tab.on('request', note);
  const html = await (await tab.goto(url))!.text();
  await tab.waitForSelector('.z-page', { state: 'attached' });
  // What arrives may ask for more, so this goes on until a frame passes without a new request.
  const responses: Response[] = [];
  do {
    for (const request of requests.slice(responses.length)) responses.push((await request.response())!);
    await Promise.all(responses.map((response) => response.finished()));
    await tab.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
  } while (responses.length < requests.length);
  tab.off('request', note);
  const bodies = await Promise.all(responses.map((response) => response.body()));
  return {
    kilobytes: bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1024,
    requests: responses.length,
    late: responses
      .map((response) => response.url().replace(/.*\//, ''))
      .filter((name) => name.endsWith('.js') && !html.includes(name)),
  };
}
