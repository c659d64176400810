import { expect, test } from 'vitest';
import { devToolsOf } from '../../../../../test/browser.js';
import { openInputs } from '../input-driver.suite.js';

// For each input: its attributes, and two texts that it shows as they are typed.
const INPUTS = [
  ['textbox', '', 'pear', 'plum'],
  ['intbox', '', '1234', '56'],
  ['longbox', '', '9007199254740993', '56'],
  ['doublebox', '', '1.25', '56'],
  ['decimalbox', '', '1.250', '56'],
  ['spinner', '', '1234', '56'],
  ['doublespinner', '', '1.25', '5.5'],
  ['datebox', 'format="yyyy-MM-dd"', '2024-02-29', '1999-12-31'],
  ['timebox', 'format="HH:mm"', '08:15', '23:59'],
  ['timepicker', 'format="HH:mm"', '08:15', '23:59'],
  ['combobox', '', 'pear', 'plum'],
  ['bandbox', '', 'pear', 'plum'],
];

test.each(INPUTS)('a %s behaves as all inputs do', async (tag, attributes, first, second) => {
  const page = await openInputs(
    `<${tag} id="x" ${attributes} placeholder="Hint" constraint="no empty: Needed"/><button label="Next"/>`,
  );
  const input = page.getByPlaceholder('Hint');
  const caret = () => input.evaluate((element) => element.selectionStart);
  await page.evaluate(() => {
    zul.runtime.InputElement.onChangingDelay = 1e6;
    listen('x', 'onChange', 'onChanging', 'onError');
  });

  // A redraw, even with the value that it has, keeps the text and the caret.
  await page.retype('input', first);
  await page.keys('ArrowLeft');
  await page.evaluate(() => Object.assign($('x'), { sclass: 'busy', rawValue: $('x').rawValue }) && null);
  expect([await input.inputValue(), await caret()]).toEqual([first, first.length - 1]);
  await page.keys('Tab');
  expect(await page.heard()).toEqual([`onChanging ${first}`, `onChange ${first}`]);

  // A wrong value is explained, tied to the field, and stops whoever reads it.
  await page.retype('input', '');
  await page.keys('Tab');
  expect(await page.heard()).toEqual(['onChanging ', 'onError ']);
  expect(await page.textContent(`#${await input.getAttribute('aria-describedby')}`)).toBe('Needed');
  expect(await input.getAttribute('aria-invalid')).toBe('true');
  await expect(page.evaluate(() => $('x').value)).rejects.toThrow('Needed');
  expect(await page.evaluate(() => $('x').rawText)).toBe(first);

  // Pasted text puts it right.
  await input.focus();
  await page.keyboard.insertText(second);
  await page.keys('Enter');
  expect(await page.heard()).toEqual([`onChanging ${second}`, `onError ${second}`, `onChange ${second}`]);
  expect([await page.locator('.z-errorbox').count(), await input.getAttribute('aria-invalid')]).toEqual([
    0,
    null,
  ]);

  // With instant, a pause commits, but not in the middle of composing.
  await page.evaluate(() => {
    zul.runtime.InputElement.onChangingDelay = 0;
    $('x').instant = true;
  });
  await page.keys('Control+A');
  const devtools = await devToolsOf(page);
  await devtools.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await page.evaluate(() => $('x').redraw());
  expect([await input.inputValue(), await page.heard()]).toEqual(['に', []]);
  await page.keyboard.insertText(first);
  await expect.poll(() => page.evaluate(() => log)).toContain(`onChange ${first}`);

  await page.evaluate(() => {
    listen('x', 'onSelection');
    $('x').setSelectionRange(0, 2);
  });
  await expect.poll(() => page.evaluate(() => log)).toContain(`onSelection ${first.slice(0, 2)}`);

  await page.evaluate(() => void Object.assign($('x'), { readonly: true, inplace: true }));
  await page.keys('7', 'Tab');
  expect(await input.inputValue()).toBe(first);
  expect(
    await page.locator(`.z-${tag}-inplace`).evaluate((element) => getComputedStyle(element).borderColor),
  ).toBe('rgba(0, 0, 0, 0)');
  await page.evaluate(() => void ($('x').disabled = true));
  expect(await page.locator(`.z-${tag} :enabled, .z-${tag}:enabled`).count()).toBe(0);
});

test('a failing field that is off screen is scrolled into view', async () => {
  const page = await openInputs(
    '<button id="save" label="Save"/><div height="3000px"/><textbox id="x" constraint="no empty"/>',
  );
  await page.evaluate(() => $('save').addEventListener('onClick', () => $('x').value));
  await page.click('button');
  await page.waitForSelector('.z-errorbox[data-placement=right-start]');
  const { y } = await page.locator('.z-errorbox').boundingBox();
  expect(y > 0 && y < page.viewportSize().height).toBe(true);
  await page.evaluate(() => $('x').detach());
  expect(await page.locator('.z-errorbox').count()).toBe(0);
});

test('a multiline textbox submits on Enter only when asked, and can take tabs', async () => {
  const page = await openInputs(
    '<textbox id="x" rows="3" submitByEnter="true" tabbable="true"/><button label="Next"/>',
  );
  await page.evaluate(() => listen('x', 'onChange', 'onOK'));
  await page.retype('textarea', 'a');
  await page.keys('Shift+Enter', 'Tab', 'b', 'Enter');
  expect(await page.heard()).toEqual(['onChange a\n\tb', 'onOK']);
  await page.keys('Escape', 'Tab');
  expect(await page.textContent(':focus')).toBe('Next');
});

test('every input is accessible, closed, in error and open', async () => {
  const named = [
    ...INPUTS.map(([tag]) => tag),
    'selectbox',
    'chosenbox',
    'searchbox',
    'colorbox',
    'slider',
    'rating',
    'rangeslider',
  ];
  const page = await openInputs(`
    ${named.map((tag) => `<${tag} id="${tag}" ca:aria-label="${tag}"/>`).join('')}
    <calendar weekOfYear="true"/><checkbox label="On" mold="switch"/><radiogroup><radio label="One"/></radiogroup>`);
  await page.evaluate(() => {
    for (const id of ['combobox', 'selectbox', 'chosenbox', 'searchbox']) $(id).model = ['a', 'b'];
    for (const id of ['combobox', 'datebox', 'timepicker', 'chosenbox', 'colorbox']) $(id).opened = true;
    $('textbox').errorMessage = 'Wrong';
  });
  expect(await page.violations()).toEqual([]);
});
