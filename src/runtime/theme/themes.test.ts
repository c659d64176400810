import { describe, expect, test } from 'vitest';
import { expectErrors, openUrl, openZul, serveFolder } from '../../../test/browser.js';
import { makeFolder } from '../../../test/files.js';
import { click } from '../../../test/page-text.js';

const LIGHT = '#fff';
const DARK = '#14181f';
const variable = (page, name) =>
  page.evaluate(
    (key) => getComputedStyle(document.documentElement).getPropertyValue(`--z-${key}`).trim(),
    name,
  );
const expectBackground = (page, color) => expect.poll(() => variable(page, 'background')).toBe(color);
const FOREST = { 'theme/forest/theme.css': ':root { --z-background: #010 }' };

describe('themes', () => {
  test('a switch keeps what was typed, and a page without any theme code starts in the remembered theme', async () => {
    const page = await openZul('<zk><themeselector/><textbox/></zk>', {}, {});
    await page.fill('input', 'typed');
    await page.selectOption('select', { label: 'Dark' });
    await expectBackground(page, DARK);
    expect([await page.inputValue('input'), await page.locator('#z-theme').count()]).toEqual(['typed', 1]);
    await page.goto(`${await serveFolder(makeFolder({ 'plain.zul': '<label value="a"/>' }))}plain.zul`);
    expect(await variable(page, 'background')).toBe(DARK);
  });

  test('of two quick switches the last wins, and a sheet that fails leaves the old theme', async () => {
    const page = await openZul('<zk/>', FOREST, {});
    await page.evaluate(() => {
      const { Themes } = zul.runtime;
      for (const name of ['forest', 'absent']) Themes.register(name, 'FOLDER');
      return Promise.all([Themes.setTheme('forest'), Themes.setTheme('dark')]);
    });
    expectErrors();
    await expect(page.evaluate(() => zul.runtime.Themes.setTheme('absent'))).rejects.toThrow(
      'could not be loaded',
    );
    expect([
      await variable(page, 'background'),
      await page.evaluate(() => [zul.runtime.Themes.getCurrentTheme(), document.cookie]),
    ]).toEqual([DARK, ['dark', 'zktheme=dark']]);
  });

  test.each([
    ['the highest priority', '', '#010'],
    ['the preferred one', 'dark', DARK],
    ["the nearest to one of ZK's", 'ruby', DARK],
    ['another, if the preferred one is unknown', 'nonsense', '#010'],
  ])('without a cookie, the theme is %s', async (_, preferred, color) => {
    const page = await openZul(
      '<label value="a"/>',
      {
        ...FOREST,
        'Start.ts':
          "import { Themes } from 'zulc/runtime'; export class Start { init() { Themes.register('forest', 'Forest', 100, 'FOLDER'); } }",
        'WEB-INF/zk.xml': `<zk><listener><listener-class>Start</listener-class></listener><library-property><name>org.zkoss.theme.preferred</name><value>${preferred}</value></library-property></zk>`,
      },
      {},
    );
    expect(await variable(page, 'background')).toBe(color);
  });

  test('auto follows the system, from Java too', async () => {
    const page = await openZul(
      `<button label="Auto" onClick='org.zkoss.zul.theme.Themes.setTheme(Executions.getCurrent(), "auto")'/>`,
      {},
      { colorScheme: 'dark' },
    );
    await expectBackground(page, LIGHT);
    await click(page, 'Auto');
    await expectBackground(page, DARK);
    await page.emulateMedia({ colorScheme: 'light' });
    await expectBackground(page, LIGHT);
  });
});

describe('preferences', () => {
  const files = {
    'page.zul': `<?link rel="alternate stylesheet" title="Wide" href="wide.css"?>
      <window id="box" title="Box" mode="overlapped" left="10px" top="10px" width="200px"><label value="\${labels.word}"/>
      <zscript language="typescript">Preferences.rememberLayout(self);</zscript></window>`,
    'wide.css': ':root { --z-wide: yes }',
    'WEB-INF/zk-label.properties': 'word=one',
    'WEB-INF/zk-label_de.properties': 'word=eins',
  };
  const open = async () => openUrl(`${await serveFolder(makeFolder(files))}page.zul`, {});
  const look = async (page) => [
    ...(await Promise.all(['font-size', 'accent', 'wide'].map((name) => variable(page, name)))),
    await page.locator('.z-window').evaluate(({ style }) => style.left),
  ];

  test('each is remembered, and a reset forgets them', async () => {
    const page = await open();
    await page.evaluate(() =>
      Object.entries({ fontSize: 18, colors: { accent: '#080' }, styleSheet: 'Wide', locale: 'de' }).forEach(
        (entry) => zul.runtime.Preferences.set(...entry),
      ),
    );
    await page.mouse.move(60, 25);
    await page.mouse.down();
    await page.mouse.move(160, 75, { steps: 4 });
    await page.mouse.up();
    const again = await page.context().newPage();
    await again.goto(page.url());
    await expect.poll(() => look(again)).toEqual(['18px', '#080', 'yes', '110px']);
    expect(await again.textContent('.z-label')).toBe('eins');
    await page.evaluate(() => zul.runtime.Preferences.reset());
    await expect.poll(() => look(page)).toEqual(['14px', '#2160d8', '', '10px']);
  });

  test.each([
    [
      'a damaged value',
      () =>
        localStorage.setItem(
          'zulc.preferences',
          '{"format":1,"values":{"fontSize":"huge","layout":3,"locale":"?"}}',
        ),
    ],
    [
      'blocked storage',
      () => Object.defineProperty(globalThis, 'localStorage', { get: () => JSON.parse('blocked') }),
    ],
  ])('%s gives the defaults', async (_, damage) => {
    const page = await open();
    await page.addInitScript(damage);
    await page.reload();
    await expect.poll(() => look(page)).toEqual(['14px', '#2160d8', '', '10px']);
  });

  test('a back end gives and takes them', async () => {
    const page = await open();
    const saved = await page.evaluate(async () => {
      let last;
      await zul.runtime.Preferences.useStore({
        load: async () => ({ format: 1, values: { theme: 'dark' } }),
        save: (stored) => (last = stored),
      });
      await zul.runtime.Preferences.set('density', 'touch');
      return last;
    });
    expect([saved, await variable(page, 'background'), await variable(page, 'control-height')]).toEqual([
      { format: 1, values: { theme: 'dark', density: 'touch' } },
      DARK,
      '44px',
    ]);
  });
});

test('an input takes its name from the label beside it, before it in its row, or above its column', async () => {
  const page = await openZul(`<zk><hlayout>City <label value="*"/><textbox/></hlayout>
    <grid><columns><column label="Count"/><column/></columns><rows><row><intbox/></row><row>Day <hlayout><datebox/></hlayout></row></rows></grid></zk>`);
  for (const name of ['City', 'Count', 'Day'])
    expect(await page.getByLabel(name).evaluate((input) => input.localName)).toBe('input');
});
