import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import zul from '../dist/src/tooling/vite/index.js';
import { expectErrors, newTab } from './browser.js';
import { host } from './cli.js';
import { makeFolder } from './files.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const [ACCENT, DARK_BACKGROUND, DARK_SURFACE] = ['rgb(33, 96, 216)', 'rgb(20, 24, 31)', 'rgb(27, 32, 41)'];

const root = makeFolder({
  'index.html': `<!doctype html><html lang="en"><title>Host</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/host.css">
    <meta name="viewport" content="width=900"><input id="host" value="Host"><div id="a"></div><div id="b"></div><script type="module" src="main.js"></script>`,
  'public/host.css':
    '* { margin: 0; padding: 0 } button { background: none; border: 0 } body { background: #fff } .tie { background: rgb(1, 2, 3) }',
  'public/img/logo.svg': SVG,
  'public/forest.css': ':root { --z-background: rgb(0, 40, 0) } .z-label { letter-spacing: 3px }',
  'big.svg': SVG.replace('/>', `><!--${'x'.repeat(5000)}--></svg>`),
  'main.js': `import { mount, setErrorHandler, Themes } from 'zulc/runtime';
    import waits from './waits.zul'; import looks from './looks.zul'; import pictures from './pictures.zul';
    const at = (id) => document.getElementById(id);
    Object.assign(window, { mount, setErrorHandler, Themes, at, pages: { waits, looks, pictures }, heard: [], gates: {} });`,
  'waits.zul': `<vlayout apply="./waits.ts"><label id="seen"/><button id="ask" label="Ask"/><button id="fail" label="Fail"/><button id="busy" label="Busy"/></vlayout>`,
  'waits.ts': `import { Clients, Executions, Listen, Messagebox, SelectorComposer, setErrorHandler } from 'zulc/runtime';
    export default class Waits extends SelectorComposer {
      name = Executions.getCurrent().arg.get('name');
      doAfterCompose(view) {
        super.doAfterCompose(view);
        Executions.getCurrent().setAttribute('name', this.name);
        if (this.name === 'A') setErrorHandler((error) => heard.push('A: ' + error.message));
      }
      gate() { return new Promise((resolve, reject) => (gates[this.name] = { resolve, reject })); }
      @Listen('onClick = #ask') async ask() {
        try { await (await this.gate(), null); } catch {}
        this.self.getFellow('seen').value = Executions.getCurrent().getAttribute('name');
        Messagebox.show('From ' + this.name);
      }
      @Listen('onClick = #fail') async fail() { await this.gate(); }
      @Listen('onClick = #busy') busy() { Clients.showBusy('Busy ' + this.name); }
    }`,
  'looks.zul': `<?page title="Guest" zscriptLanguage="javascript"?><?root-attributes lang="fr" dir="rtl"?><?meta name="viewport" content="width=300"?><?style content=".head { color: rgb(4, 5, 6) }"?>
    <vlayout><style>.own { color: rgb(7, 8, 9) }</style><label sclass="head" value="Head"/><label sclass="own" value="Own"/>
      <button label="Plain" iconSclass="z-icon-plus"/><button label="Tie" sclass="tie"/><textbox constraint="no empty" value="x"/>
      <combobox><comboitem label="One"/><comboitem label="Two"/></combobox><themeselector/>
      <button label="Notify" onClick="Clients.showNotification('Noted')"/>
      <button label="Ask" onClick="Messagebox.show('Sure?', 'Q', Messagebox.YES | Messagebox.NO)"/>
    </vlayout>`,
  'pictures.zul':
    '<vlayout><variables n="logo"/><image src="/img/${n}.svg"/><image src="/img/logo.svg"/><image src="/big.svg"/></vlayout>',
});
let url;
let strictUrl;

beforeAll(async () => {
  await build({ root, base: '/some/where/', configFile: false, logLevel: 'error', plugins: [zul()] });
  url = `${await host(join(root, 'dist'))}index.html`;
  strictUrl = `${await host(join(root, 'dist'), "default-src 'self'; img-src 'self' data:")}index.html`;
});

async function open(start, address = url) {
  const page = await newTab();
  await page.goto(address);
  await page.evaluate(start);
  return page;
}

const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);
const button = (within, name) => within.getByRole('button', { name, exact: true });
const mountTwo = () =>
  Promise.all(['A', 'B'].map((name) => mount(pages.waits, at(name.toLowerCase()), { arg: { name } }).ready));

test.each(['resolve', 'reject'])(
  'after an await that ends with %s, code is in the page that it left',
  async (end) => {
    const page = await open(mountTwo);
    const [a, b] = [page.locator('#a'), page.locator('#b')];
    await button(a, 'Ask').click();
    await button(b, 'Ask').click();
    await page.evaluate((end) => ['A', 'B'].forEach((name) => gates[name][end]()), end);
    await a.getByText('From A').waitFor();
    await b.getByText('From B').waitFor();
    expect([
      await a.locator('.z-label').first().textContent(),
      await b.locator('.z-label').first().textContent(),
    ]).toEqual(['A', 'B']);
  },
);

test('an error goes to the handler of its own page, else to that of the application', async () => {
  const page = await open(mountTwo);
  await page.evaluate(() => setErrorHandler((error) => heard.push(`all: ${error.message}`)));
  for (const id of ['#a', '#b']) await button(page.locator(id), 'Fail').click();
  await page.evaluate(() => ['A', 'B'].forEach((name) => gates[name].reject(new Error(name))));
  await expect.poll(() => page.evaluate(() => heard)).toEqual(['A: A', 'all: B']);

  for (const id of ['#a', '#b']) await button(page.locator(id), 'Busy').dispatchEvent('click');
  expect(await page.locator('.z-loading').allTextContents()).toEqual(['Busy A', 'Busy B']);
});

test('destroy gives back the title, the head and the attributes of the root', async () => {
  const page = await open(() => {
    window.look = () => [
      document.title,
      document.documentElement.lang,
      document.dir,
      document.querySelectorAll('meta').length,
      document.head.textContent.includes('.head'),
    ];
    window.two = [mount(pages.looks, at('a')), mount(pages.looks, at('b'))];
  });
  await page.locator('.own').nth(1).waitFor();
  const guest = ['Guest', 'fr', 'rtl', expect.any(Number), true];
  expect(await page.evaluate(() => look())).toEqual(guest);
  expect(await page.evaluate(() => (two[0].destroy(), look()))).toEqual(guest);
  expect(await page.evaluate(() => (two[1].destroy(), look()))).toEqual(['Host', 'en', '', 1, false]);
});

test('a confined page keeps its theme, title and direction to itself', async () => {
  const page = await open(() => mount(pages.looks, at('a'), { confined: true }).ready);
  const frame = page.locator('.z-confined');
  await page.selectOption('select', 'dark');
  await expect.poll(() => styleOf(frame, 'backgroundColor')).toBe(DARK_BACKGROUND);
  await button(page, 'Notify').click();
  expect(await styleOf(page.locator('.z-notification'), 'backgroundColor')).toBe(DARK_SURFACE);
  expect([
    await page.title(),
    await styleOf(page.locator('#host'), 'colorScheme'),
    await styleOf(page.locator('#host'), 'direction'),
    await styleOf(frame, 'direction'),
  ]).toEqual(['Host', 'normal', 'ltr', 'rtl']);

  await page.reload();
  await page.evaluate(() => mount(pages.looks, at('a'), { confined: true }).ready);
  expect([
    await styleOf(frame, 'backgroundColor'),
    await styleOf(page.locator('#host'), 'colorScheme'),
  ]).toEqual([DARK_BACKGROUND, 'normal']);

  await page.evaluate(() => (Themes.register('forest', '/forest.css'), Themes.setTheme('forest')));
  expect([
    await styleOf(frame, 'backgroundColor'),
    await styleOf(page.locator('.own'), 'letterSpacing'),
  ]).toEqual(['rgb(0, 40, 0)', '3px']);
  expect(await page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--z-background'))).toBe(
    '#fff',
  );
});

async function expectStyled(page) {
  expect([
    await styleOf(button(page, 'Plain'), 'backgroundColor'),
    await styleOf(page.locator('.head'), 'color'),
    await styleOf(page.locator('.own'), 'color'),
    await page
      .locator('.z-icon-plus')
      .evaluate((icon) => getComputedStyle(icon, '::before').maskImage.slice(0, 4)),
  ]).toEqual([ACCENT, 'rgb(4, 5, 6)', 'rgb(7, 8, 9)', 'url(']);
}

const inShadow = () =>
  mount(pages.looks, at('a').attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))).ready;

test('a page in a shadow root is styled and works, with what floats above it', async () => {
  const page = await open(inShadow);
  await expectStyled(page);

  await page.locator('.z-combobox-button').click();
  await page.getByText('Two').click();
  expect(await page.locator('.z-combobox input').inputValue()).toBe('Two');

  await button(page, 'Ask').click();
  await button(page, 'Yes').waitFor();
  const focused = () =>
    page.evaluate(
      () => at('a').shadowRoot.activeElement?.closest('.z-window') !== null && document.activeElement.id,
    );
  for (let presses = 0; presses < 4; presses++) {
    await page.keyboard.press('Tab');
    expect(await focused()).toBe('a');
  }
  await button(page, 'No').click();
  await expect.poll(() => page.evaluate(() => at('a').shadowRoot.activeElement?.textContent)).toBe('Ask');

  await page.selectOption('select', 'dark');
  await page.locator('.z-textbox').fill('');
  await button(page, 'Notify').click();
  expect(await styleOf(page.locator('#a .z-notification'), 'backgroundColor')).toBe(DARK_SURFACE);
  expect(await styleOf(page.locator('#a .z-errorbox'), 'display')).toBe('flex');
  expect(await styleOf(page.locator('#host'), 'colorScheme')).toBe('normal');
});

test.each([
  ['the document', () => mount(pages.looks, at('a')).ready, 'rgb(1, 2, 3)'],
  ['a shadow root', inShadow, ACCENT],
])(
  "under style-src 'self', a page in %s is styled, and a linked sheet still wins a tie",
  async (_, start, tie) => {
    const errors = expectErrors();
    const page = await open(start, strictUrl);
    await expectStyled(page);
    expect(await styleOf(button(page, 'Tie'), 'backgroundColor')).toBe(tie);
    await page.selectOption('select', 'dark');
    await expect.poll(() => styleOf(page.locator('.z-textbox'), 'backgroundColor')).toBe(DARK_SURFACE);
    // The browser reports the one sheet with which the policy was found out.
    expect(errors).toEqual([expect.stringContaining('inline style')]);

    await page.evaluate(() => {
      document.head.append(
        Object.assign(document.createElement('style'), { textContent: '#host { width: 7px }' }),
      );
      return Themes.setTheme('light');
    });
    expect(await styleOf(page.locator('#host'), 'width')).not.toBe('7px');
  },
);

test("pictures are found under Vite's base, imported or not", async () => {
  const page = await open(() => mount(pages.pictures, at('a')).ready);
  const widths = page
    .locator('img')
    .evaluateAll((images) =>
      Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
    );
  expect(await widths).toEqual([9, 9, 9]);
});
