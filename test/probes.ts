// Small looks into a page that `openZul` opened.
import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { devToolsOf } from './browser.js';

/** Starts to note a component's events. The returned function gives each as its name and the given fields. */
export async function recordEvents(page, id, names, fields = []) {
  const log = await page.evaluateHandle(
    ([id, names, fields]) => {
      const entries = [];
      const show = (value) => value?.id || String(value);
      for (const name of names) {
        zul.page.getFellow(id).addEventListener(name, (event) => {
          entries.push(
            [name, ...fields.filter((field) => field in event).map((field) => show(event[field]))].join(' '),
          );
        });
      }
      return entries;
    },
    [id, names, fields],
  );
  return () => log.jsonValue();
}

/** An element's rectangle in whole pixels. */
export async function boxOf(page, selector) {
  const box = await page.locator(selector).boundingBox();
  return Object.fromEntries(Object.entries(box).map(([name, value]) => [name, Math.round(value)]));
}

/** Drags the middle of an element by a distance. */
export async function dragBy(page, selector, dx, dy) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await page.mouse.up();
}

export function focusedText(page) {
  return page.evaluate(() => document.activeElement.ariaLabel || document.activeElement.textContent);
}

/** What axe finds wrong by WCAG A and AA. */
export async function accessibilityFaults(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  return page.evaluate(async () => {
    const { violations } = await axe.run('.z-page', { runOnly: ['wcag2a', 'wcag2aa'] });
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 120)}`));
  });
}

/** Gives what moves a finger through points of the viewport, after it has rested at the first for `rest` seconds. */
export async function fingerOn(page) {
  const session = await devToolsOf(page);
  return async ([first, ...others], rest = 0) => {
    // Events carry their time, so that resting takes none.
    const start = Date.now() / 1000 - rest;
    const send = (type, point, delay) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: point ? [point] : [],
        timestamp: start + delay,
      });
    await send('touchStart', first, 0);
    for (const point of others) await send('touchMove', point, rest);
    await send('touchEnd', null, rest);
  };
}

export async function middleOf(page, selector) {
  const { x, y, width, height } = await boxOf(page, selector);
  return { x: x + width / 2, y: y + height / 2 };
}

export async function pressAll(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}
