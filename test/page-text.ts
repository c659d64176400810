import { expect } from 'vitest';

/** Waits until the page's labels are these, in order. */
export function expectLabels(page, texts) {
  return expect.poll(() => page.locator('.z-label:visible').allTextContents()).toEqual(texts);
}

export function click(page, name) {
  return page.getByRole('button', { name, exact: true }).click();
}

/** A block of TypeScript for a page. */
export function typescript(code) {
  return `<zscript language="typescript"><![CDATA[${code}]]></zscript>`;
}
