import { expect, test } from 'vitest';
import { compile } from '../dist/src/index.js';
import { openZul } from './browser.js';

const VIEW_MODEL = `export class Vm {
  rows = ['a', 'b'].map((name) => ({ name, link: name + '.zul', isShown: true }));
  log = '';
  pick(row, _, { component }) { this.log += row.name + ':' + component.element.className + ' '; row.name += '!'; row.isShown = false; }
  flip() { this.rows.reverse(); }
}`;

const page = (extra) => `<div xmlns:n="native" viewModel="@id('vm') @init('Vm')">
  <button label="Flip" onClick="@command('flip')"/><label value="@load(vm.log)"/>
  <n:ul><forEach items="@load(vm.rows)" var="row">
    <n:li title="@load(row.name)">
      <n:b class="first">\${row.name} &lt;i&gt;</n:b>
      <n:a href="\${row.link}" textContent="@load(row.name)" data-first="@init(row.name)"/>
      <n:i visible="@load(row.isShown)">shown</n:i>
      <n:span class="outer" onClick="@command('pick', row)"><n:u ${extra}>pick</n:u> <n:s class="inner" onClick="@command('pick', row)">too</n:s></n:span>
      <n:input type="checkbox" checked="@load(not row.isShown)"/>
    </n:li>
  </forEach></n:ul>
</div>`;

// A condition keeps the markup from being cloned, and changes nothing else.
const [CLONED, BUILT] = ['', 'if="${true}"'].map(page);

test('repeated native markup is cloned, unless an element in it needs a component', async () => {
  const usesTemplate = async (markup) =>
    (await compile(markup, { filename: 'page.zul', preview: true })).code.includes('new NativeTemplate');
  expect([await usesTemplate(CLONED), await usesTemplate(BUILT)]).toEqual([true, false]);
});

test('cloned markup behaves as markup that is built element by element', async () => {
  const play = async (markup) => {
    const tab = await openZul(markup, { 'Vm.ts': VIEW_MODEL });
    const look = () =>
      tab.evaluate(() => ({
        log: document.querySelector('.z-label').textContent,
        elements: [...document.querySelectorAll('ul *')].map((element) => [
          element.localName,
          element.textContent,
          element.checked,
          Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
        ]),
      }));
    const looks = [await look()];
    for (const selector of ['li u', 'button', 'li s']) {
      await tab.locator(selector).first().click();
      looks.push(await look());
    }
    return looks;
  };
  const cloned = await play(CLONED);
  expect(cloned).toEqual(await play(BUILT));
  expect(cloned.at(-1).log).toBe('a:outer b:inner ');
});

test('code finds the elements that have commands, and can add to a clone', async () => {
  const tab = await openZul(CLONED, { 'Vm.ts': VIEW_MODEL });
  const found = await tab.evaluate(() => {
    zul.page.query('li').appendChild(new zul.runtime.Label('added'));
    return zul.page.queryAll('s').length;
  });
  expect(found).toBe(2);
  expect(await tab.locator('li').first().innerText()).toMatch(/^a <i> a shown pick too\s+added$/);
});
