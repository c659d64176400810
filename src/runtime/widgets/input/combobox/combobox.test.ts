import { expect, test } from 'vitest';
import { openInputs } from '../input-driver.suite.js';

const ITEMS =
  '<comboitem label="Apple"/><comboitem label="Banana" disabled="true"/><comboitem label="Cherry"/>';

test('the keyboard opens, moves past disabled items, confirms and cancels', async () => {
  const page = await openInputs(`<combobox id="x" instantSelect="false">${ITEMS}</combobox>`);
  await page.evaluate(() => listen('x', 'onChange', 'onSelect', 'onOpen', 'onOK', 'onCancel'));
  await page.focus('input');
  await page.keys('Alt+ArrowDown', 'ArrowDown', 'ArrowDown');
  expect(await page.textContent(`#${await page.getAttribute('input', 'aria-activedescendant')}`)).toBe(
    'Cherry',
  );
  await page.keys('Enter', 'Alt+ArrowDown', 'ArrowUp', 'Escape');
  expect(await page.heard()).toEqual([
    'onOpen true',
    'onChange Cherry',
    'onSelect []',
    'onOpen false',
    'onOpen true',
    'onOpen false',
  ]);
  expect([await page.inputValue('input'), await page.locator('.z-comboitem').count()]).toEqual(['Cherry', 0]);
});

test('typing past a completion gives back what was typed', async () => {
  const page = await openInputs(`<combobox>${ITEMS}</combobox>`);
  await page.retype('input', 'ap');
  expect(await page.inputValue('input')).toBe('Apple');
  await page.keyboard.type('ex');
  expect(await page.inputValue('input')).toBe('apex');
});

test('a template renders a model, whose selection and changes it follows', async () => {
  const page = await openInputs(
    '<combobox id="x"><template name="model"><comboitem label="${each.name}"/></template></combobox>',
  );
  await page.evaluate(() => {
    globalThis.model = new zul.runtime.ListModelList([{ name: 'Ada' }, { name: 'Ada', second: true }]);
    model.addToSelection(model.get(0));
    $('x').model = model;
  });
  expect(await page.inputValue('input')).toBe('Ada');
  await page.click('button');
  await page.locator('.z-comboitem').last().click();
  expect(await page.evaluate(() => [...model.selection])).toEqual([{ name: 'Ada', second: true }]);
  await page.evaluate(() => model.add(0, { name: 'Bo' }));
  expect(await page.evaluate(() => $('x').selectedIndex)).toBe(2);
  await page.evaluate(() => model.clearSelection());
  expect(await page.inputValue('input')).toBe('');
});

test('a slow answer of a sub-model does not replace a later one', async () => {
  const page = await openInputs('<combobox id="x" autodrop="true" autocomplete="false"/>');
  await page.evaluate(() => {
    zul.runtime.InputElement.onChangingDelay = 0;
    globalThis.answers = {};
    const getSubModel = (text) => new Promise((resolve) => (answers[text] = () => resolve([`${text}!`])));
    $('x').model = Object.assign(new zul.runtime.ListModelList(), { getSubModel });
  });
  await page.retype('input', 'a');
  await page.waitForFunction(() => answers.a);
  await page.keys('b');
  await page.waitForFunction(() => answers.ab);
  await page.evaluate(() => answers.ab());
  await page.evaluate(() => answers.a());
  expect(await page.locator('.z-comboitem').allTextContents()).toEqual(['ab!']);
});

test('a list is neither clipped by a scrolling parent nor hidden behind a modal window', async () => {
  const page = await openInputs(`<window mode="modal" title="Edit" border="normal">
    <div height="40px" style="overflow: hidden"><combobox>${ITEMS}</combobox></div></window>`);
  await page.evaluate(() => {
    const [combobox] = zul.page.roots[0].children[0].children;
    combobox.items[2].addEventListener('onClick', () => (combobox.errorMessage = 'Sold out'));
  });
  await page.click('.z-combobox-button');
  await page.click('text=Cherry');
  await page.click('.z-errorbox-close');
  expect(await page.inputValue('input')).toBe('Cherry');
});

test("Tab enters a bandbox's popup, and Escape returns to the text", async () => {
  const page = await openInputs('<bandbox id="x"><bandpopup><button label="Inside"/></bandpopup></bandbox>');
  await page.focus('input');
  await page.keys('Alt+ArrowDown', 'Tab');
  expect(await page.textContent(':focus')).toBe('Inside');
  await page.keys('Escape');
  expect(await page.evaluate(() => [$('x').opened, document.activeElement.localName])).toEqual([
    false,
    'input',
  ]);
});
