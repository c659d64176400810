import axe from 'axe-core';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as widgets from '../../src/runtime/widgets/index.js';
import { openUrl, serveFolder } from '../../test/browser.js';

const THEMES = ['light', 'dark', 'contrast'];
const STAGE = '.gallery-pair > .z-include';
const POPUPS = ':popover-open, dialog[open], [role=dialog], [role=alertdialog]';
const parts = readdirSync(join(import.meta.dirname, 'parts'))
  .filter((name) => name.endsWith('.zul'))
  .map((name) => name.slice(0, -4));

/** What to press in each family, to have its popups checked too. */
const OPENERS = {
  buttons: ['.z-combobutton button >> nth=-1'],
  inputs: ['.z-datebox button', '.z-colorbox button', '.z-timepicker button'],
  choices: ['.z-combobox button', '.z-searchbox', '.z-cascader', '.z-chosenbox', '.z-bandbox button'],
  containers: ['text="Popup"', 'button >> text="Drawer"', 'text="Message"', 'text="Notification"'],
  navigation: ['text="File"'],
  guides: ['button >> text="Coachmark"'],
};

/** What must answer the pointer in each family. */
const HOVERED = {
  buttons: ['.z-button', '.z-a'],
  inputs: ['.z-textbox', '.z-datebox'],
  choices: ['.z-selectbox', '.z-checkbox-switch', '.z-slider'],
  containers: ['.z-groupbox-header'],
  navigation: ['.z-dropupload'],
};

/** A window of 1280 by 900 at a zoom of 200%. */
const ZOOMED = { width: 640, height: 450 };

const lookOf = (root) =>
  [root, ...root.querySelectorAll('*')].map((element) => {
    const { color, backgroundColor, borderColor, boxShadow, filter } = getComputedStyle(element);
    return [color, backgroundColor, borderColor, boxShadow, filter].join();
  });

function isInView(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return Math.min(left, top, innerWidth - right, innerHeight - bottom) > -1;
}

async function seriousFindings(page, within) {
  const findings = [];
  for (const [index, theme] of THEMES.entries()) {
    await page.evaluate((name) => zul.runtime.Themes.setTheme(name), theme);
    // Only colours differ from theme to theme.
    const violations = await page.evaluate(
      async ([context, options]) =>
        (await globalThis.axe.run(context, { resultTypes: ['violations'], ...options })).violations,
      [
        within,
        index
          ? { runOnly: ['color-contrast', 'link-in-text-block'] }
          : { rules: { 'target-size': { enabled: true } } },
      ],
    );
    for (const { id, nodes } of violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    )) {
      findings.push(
        `${theme} ${id}: ${nodes.map(({ html, failureSummary }) => `${html.slice(0, 120)} ${failureSummary}`).join(' | ')}`,
      );
    }
  }
  return findings;
}

async function show(page, part) {
  const former = await page.locator(`${STAGE} > *`).first().elementHandle();
  await page.locator('.gallery-parts').getByText(part, { exact: true }).click();
  await page.waitForFunction((element) => !element.isConnected, former);
  await page.locator(`${STAGE} > *`).first().waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
}

test('it shows every component that can be seen', () => {
  const unseen = ['fragment', 'idspace', 'nodom', 'script', 'style', 'timer'];
  const files = ['index', ...parts.map((part) => `parts/${part}`)];
  const markup = files.map((file) => readFileSync(join(import.meta.dirname, `${file}.zul`), 'utf8')).join();
  const tags = new Set(
    Object.values(widgets)
      .filter((type) => Object.hasOwn(type, 'tag'))
      .map(({ tag }) => tag),
  );
  expect([...tags].filter((tag) => !new RegExp(`<${tag}[ />]`).test(markup)).sort()).toEqual(unseen);
});

// One page for all, so that each family is also seen with the style sheets of those before it.
test('axe finds nothing serious in any family, in any theme, with popups open too, and all fits at 200%', async () => {
  const url = await serveFolder(join(import.meta.dirname, '..'), {}, false);
  const page = await openUrl(`${url}gallery/index.zul`, { reducedMotion: 'reduce', viewport: ZOOMED });
  await page.evaluate(axe.source);
  expect.soft(await seriousFindings(page, 'html'), 'the frame').toEqual([]);
  for (const part of parts) {
    await show(page, part);
    expect.soft(await seriousFindings(page, STAGE), part).toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), part).toBe(ZOOMED.width);
    for (const selector of HOVERED[part] ?? []) {
      const control = page.locator(STAGE).locator(selector).first();
      await page.mouse.move(0, 0);
      const resting = await control.evaluate(lookOf);
      await control.hover();
      await expect.poll(() => control.evaluate(lookOf), { message: selector }).not.toEqual(resting);
    }
    for (const opener of OPENERS[part] ?? []) {
      await page.locator(STAGE).locator(opener).first().click();
      const popup = page.locator(POPUPS).filter({ visible: true }).first();
      await popup.waitFor();
      await expect.poll(() => popup.evaluate(isInView), { message: opener }).toBe(true);
      expect.soft(await seriousFindings(page, `${POPUPS}, [aria-expanded=true]`), opener).toEqual([]);
      await page.keyboard.press('Escape');
    }
  }
}, 300_000);
