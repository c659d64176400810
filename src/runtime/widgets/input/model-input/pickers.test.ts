import { expect, test } from 'vitest';
import { openInputs } from '../input-driver.suite.js';

test('a chosenbox adds, removes and creates by keyboard', async () => {
  const page = await openInputs('<chosenbox id="x" creatable="true" separator=","/>');
  await page.evaluate(() => {
    $('x').model = ['Ada', 'Bo', 'Cy'];
    listen('x', 'onSelect', 'onSearch');
  });
  await page.retype('input', 'c,b,new,');
  await page.keys('ArrowLeft', 'ArrowLeft', 'Delete');
  expect(await page.heard()).toEqual(['onSelect [Cy]', 'onSelect [Cy,Bo]', 'onSearch new', 'onSelect [Bo]']);
  await page.click('.z-chosenbox-delete');
  expect(await page.heard()).toEqual(['onSelect []']);
});

test('a searchbox filters, selects several and clears', async () => {
  const page = await openInputs(
    '<searchbox id="x" multiple="true"><template name="model">No. ${each}</template></searchbox>',
  );
  await page.evaluate(() => void ($('x').model = [11, 12, 23]));
  await page.focus('[role=combobox]');
  await page.keys('ArrowDown', '2', 'Enter', 'ArrowDown', 'Enter', 'Escape');
  expect(await page.textContent(':focus')).toBe('No. 12, No. 23');
  await page.keys('Delete');
  expect(await page.evaluate(() => $('x').selectedItems.size)).toBe(0);
});

test("data is shown as text, and a renderer's HTML loses its script", async () => {
  const page = await openInputs('<searchbox id="x" open="true"/>');
  await page.evaluate(() => void ($('x').model = ['<b onclick="1">a</b>']));
  expect(await page.getByRole('option').textContent()).toBe('<b onclick="1">a</b>');
  await page.evaluate(() => void ($('x').itemRenderer = (owner, data) => data));
  await expect.poll(() => page.getByRole('option').innerHTML()).toBe('<b>a</b>');
});

test('a cascader walks a tree to a leaf', async () => {
  const page = await openInputs('<cascader id="x"/>');
  await page.evaluate(() => {
    const tree = { '': ['Chile', 'Japan'], Chile: ['Arica'], Japan: ['Tokyo', 'Kyoto'] };
    $('x').model = {
      root: '',
      getChild: (node, index) => tree[node][index],
      getChildCount: (node) => tree[node].length,
      isLeaf: (node) => !tree[node],
    };
    listen('x', 'onSelect');
  });
  await page.focus('[role=combobox]');
  await page.keys('ArrowDown', 'End', 'ArrowRight', 'ArrowDown', 'Enter');
  expect([await page.textContent(':focus'), await page.heard()]).toEqual([
    'Japan/Kyoto',
    ['onSelect [Kyoto]'],
  ]);
  await page.evaluate(() => void ($('x').selectedItem = 'Arica'));
  expect(await page.textContent(':focus')).toBe('Chile/Arica');
});

test('a selectbox takes its index before its model', async () => {
  const page = await openInputs('<selectbox id="x" selectedIndex="1"/>');
  await page.evaluate(() => void ($('x').model = ['a', 'b']));
  expect(await page.inputValue('select')).toBe('b');
});

test('arrow keys move through a radiogroup, which hears of it', async () => {
  const page = await openInputs(
    '<radiogroup id="x" selectedIndex="0"><radio label="A"/><radio label="B"/></radiogroup>',
  );
  await page.evaluate(() => listen('x', 'onCheck'));
  await page.keys('Tab', 'ArrowRight');
  expect([await page.heard(), await page.evaluate(() => $('x').selectedItem.label)]).toEqual([
    ['onCheck true'],
    'B',
  ]);
});

test('a colorbox takes a swatch or a code', async () => {
  const page = await openInputs('<colorbox id="x" color="#ffffff"/>');
  await page.evaluate(() => listen('x', 'onChange'));
  await page.keys('Tab', 'Enter', 'ArrowDown', 'Enter', 'Enter');
  await page.retype('.z-colorpalette-input', '12AB34');
  await page.keys('Enter');
  expect(await page.heard()).toEqual(['onChange #cccccc', 'onChange #12ab34']);
});

test('bindings load and save choices, and may empty a required field', async () => {
  const page = await openInputs(
    `<div id="top" viewModel="@id('vm') @init('Form')">
    <button label="Reset" onClick="@command('reset')"/>
    <label id="out" value="@load(vm.summary)"/>
    <combobox model="@load(vm.cities)" selectedItem="@bind(vm.city)">
      <template name="model"><comboitem label="@load(each.name)"/></template>
    </combobox>
    <selectbox model="@load(vm.cities)" selectedItem="@bind(vm.city)">
      <template name="model"><label value="@load(each.name)"/></template>
    </selectbox>
    <radiogroup selectedItem="@bind(vm.size)"><radio label="Small" value="s"/><radio label="Large" value="l"/></radiogroup>
    <intbox value="@bind(vm.count)" constraint="no empty"/>
  </div>`,
    {
      'Form.ts': `import { Command, NotifyChange } from 'zulc/runtime';
      export class Form {
        cities = [{ name: 'Lima' }, { name: 'Oslo' }];
        city = this.cities[0];
        size = 's';
        count = null;
        get summary() { return [this.city?.name, this.size, this.count].join(); }
        @Command @NotifyChange('*') reset() { Object.assign(this, { city: null, size: 's', count: null }); }
      }`,
    },
  );
  const fields = () =>
    page.$$eval('.z-combobox-input, select, .z-intbox, input:checked', (all) =>
      all.map((field) => field.value),
    );
  expect(await fields()).toEqual(['Lima', 'Lima', 's', '']);
  await page.selectOption('select', 'Oslo');
  await page.click('text=Large');
  await page.retype('.z-intbox', '4');
  await page.keys('Tab');
  expect(await fields()).toEqual(['Oslo', 'Oslo', 'l', '4']);
  expect(await page.evaluate(() => $('out').value)).toBe('Oslo,l,4');
  await page.click('text=Reset');
  expect(await fields()).toEqual(['', '', 's', '']);
  expect(await page.locator('.z-errorbox').count()).toBe(0);
});
