import axe from 'axe-core';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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

// One page for all, so that each family is also seen with the style sheets of those before it.
test('axe finds nothing serious in any family, in any theme, with popups open too', async () => {
  const url = await serveFolder(join(import.meta.dirname, '..'), {}, false);
  const page = await openUrl(`${url}gallery/index.zul`, { reducedMotion: 'reduce' });
  await page.evaluate(axe.source);
  expect.soft(await seriousFindings(page, 'html'), 'the frame').toEqual([]);
  for (const part of parts) {
    await show(page, part);
    expect.soft(await seriousFindings(page, STAGE), part).toEqual([]);
    for (const opener of OPENERS[part] ?? []) {
      await page.locator(STAGE).locator(opener).first().click();
      await page.locator(POPUPS).filter({ visible: true }).first().waitFor();
      expect.soft(await seriousFindings(page, `${POPUPS}, [aria-expanded=true]`), opener).toEqual([]);
      await page.keyboard.press('Escape');
    }
  }
}, 300_000);
