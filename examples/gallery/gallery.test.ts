import axe from 'axe-core';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { openUrl, serveFolder } from '../../test/browser.js';

const THEMES = ['light', 'dark', 'contrast'];
const parts = readdirSync(join(import.meta.dirname, 'parts'))
  .filter((name) => name.endsWith('.zul'))
  .map((name) => name.slice(0, -4));

/** What to press in each family, to have its popups checked too. */
const OPENERS = {
  buttons: ['.z-combobutton button >> nth=-1'],
  inputs: ['.z-datebox button', '.z-colorbox button, button.z-colorbox'],
  choices: ['.z-combobox button', '.z-searchbox', '.z-cascader'],
  containers: ['text="Popup"', 'button >> text="Drawer"', 'text="Message"'],
  navigation: ['text="File"'],
};

let url;
beforeAll(async () => {
  url = await serveFolder(join(import.meta.dirname, '..'), {}, false);
});

async function seriousFindings(page) {
  const findings = [];
  for (const [index, theme] of THEMES.entries()) {
    await page.evaluate((name) => zul.runtime.Themes.setTheme(name), theme);
    // Only colours differ from theme to theme.
    const { violations } = await page.evaluate(
      (options) => globalThis.axe.run(options),
      index ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {},
    );
    for (const { id, nodes } of violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    )) {
      findings.push(`${theme} ${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(' | ')}`);
    }
  }
  return findings;
}

test.each(parts)(
  'axe finds nothing serious among the %s in any theme',
  async (part) => {
    const page = await openUrl(`${url}gallery/index.zul?part=${part}`, { reducedMotion: 'reduce' });
    await page.evaluate(axe.source);
    expect(await page.locator('.z-include *').count()).toBeGreaterThan(0);
    const findings = await seriousFindings(page);
    for (const opener of OPENERS[part] ?? []) {
      await page.locator(opener).first().click();
      await page.locator(':popover-open, dialog[open]').first().waitFor();
      findings.push(...(await seriousFindings(page)));
      await page.keyboard.press('Escape');
    }
    expect([...new Set(findings)]).toEqual([]);
  },
  120_000,
);
