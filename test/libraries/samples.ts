import { readdirSync, readFileSync } from 'node:fs';
import { openUrl, serveFolder } from '../browser.js';
import { makeFolder, writeFiles } from '../files.js';

const DATA = new URL('../../examples/gallery/data/', import.meta.url);

/** A Flash movie of one red frame. */
const MOVIE = Buffer.from('465753061e0000007800055f00000fa000000c01004302ff000040000000', 'hex');

export const dataFiles = {
  ...Object.fromEntries(readdirSync(DATA).map((name) => [name, readFileSync(new URL(name, DATA))])),
  'red.swf': MOVIE,
};

let site;
let count = 0;

/** Opens markup beside the sample files, once its libraries have started. `$('id')` is a component, and `log` a list. */
export async function openSample(markup) {
  if (!site) {
    const root = makeFolder(dataFiles);
    site = { root, url: await serveFolder(root, {}, false) };
  }
  const name = `sample-${++count}.zul`;
  writeFiles(site.root, { [name]: markup });
  const page = await openUrl(site.url + name);
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  await page.evaluate(() => {
    globalThis.$ = (id) => zul.page.getFellow(id, true);
    globalThis.log = [];
    globalThis.note = (id, event, read = () => event) =>
      $(id).addEventListener(event, async (fired) => log.push(await read(fired)));
  });
  return Object.assign(page, { log: () => page.evaluate(() => log) });
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 5 });
  await page.mouse.up();
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}
