import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { launchChromium } from './browser.js';
import { printRatios, race, timed } from './measure.js';
import { scratchFolder, withDevServer } from './site.js';

const FILES: Record<string, (word: string) => string> = {
  'page.zul': (word) =>
    `<window title="Order"><label value="${word}"/><include src="part.zul"/><label value="\${labels.word}"/>${'<hlayout>Name <textbox/><datebox/></hlayout>'.repeat(20)}</window>`,
  'part.zul': (word) => `<label value="${word}"/>`,
  'WEB-INF/zk-label.properties': (word) => `word=${word}`,
};

/** Runs in the browser: settles when the page shows `word`. */
function whenShown(word: string): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (document.body.textContent.includes(word)) resolve();
      else requestAnimationFrame(check);
    };
    check();
  });
}

/** From saving a file under `zulc dev` until the open page shows the edit. */
export async function reloading(): Promise<void> {
  const root = scratchFolder();
  mkdirSync(join(root, 'WEB-INF'));
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(root, name), content('start'));
  const browser = await launchChromium();
  await withDevServer(root, async (url) => {
    const page = await browser.newPage();
    const load = async (): Promise<void> => {
      await page.goto(`${url}page.zul`);
      await page.evaluate(whenShown, 'Order');
    };
    let count = 0;
    const edit = (name: string) => async (): Promise<number> => {
      const word = `edit-${++count}.`;
      // The file watcher merges edits that follow each other closely.
      await pause(300);
      return timed(() => {
        writeFileSync(join(root, name), FILES[name](word));
        return page.evaluate(whenShown, word);
      });
    };
    const edits = Object.fromEntries(Object.keys(FILES).map((name) => [name, edit(name)]));
    const times = await race({ 'a page load': () => timed(load), ...edits }, 9, 1);
    printRatios('Hot reload, from saving a file until it shows', times, 'a page load');
  }).finally(() => browser.close());
}
