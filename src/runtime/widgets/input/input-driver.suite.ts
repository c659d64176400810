import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { openZul } from '../../../../test/browser.js';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/**
 * Opens a page, with `$(id)` for its components and `listen(id, ...events)` to record events.
 * `heard()` gives what was recorded since it was last called.
 */
export async function openInputs(source, files) {
  const page = await openZul(`<zk xmlns:ca="client/attribute">${source}</zk>`, files);
  await page.evaluate(() => {
    globalThis.$ = (id) => zul.page.getFellow(id);
    globalThis.log = [];
    globalThis.listen = (id, ...names) => {
      for (const name of names) {
        $(id).addEventListener(name, (event) => {
          const objects = event.selectedObjects && `[${[...event.selectedObjects]}]`;
          const range = event.startValue === undefined ? undefined : `${event.startValue}-${event.endValue}`;
          const detail =
            event.open ??
            event.selectedText ??
            event.value ??
            event.checked ??
            event.pos ??
            objects ??
            range ??
            event.data;
          log.push(detail == null ? name : `${name} ${detail}`);
        });
      }
    };
  });
  return Object.assign(page, {
    heard: () => page.evaluate(() => log.splice(0)),
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async retype(selector, text) {
      await page.focus(selector);
      await page.keys('Control+A', 'Delete');
      await page.keyboard.type(text);
    },
    async violations() {
      await page.evaluate(axeSource);
      const { violations } = await page.evaluate(() =>
        axe.run('.z-page, .z-errorbox', { runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa'] }),
      );
      return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
    },
  });
}
