import { expect, test } from 'vitest';
import { openZul } from '../../../../../test/browser.js';

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('an item names, marks and describes its field, and its error does not move a button from under the pointer', async () => {
  const page = await openZul(`<formlayout>
    <formitem label="Name" hint="As on the invoice"><textbox value="x" constraint="no empty"/></formitem>
    <button label="Cancel" onClick='self.setLabel("Cancelled")'/></formlayout>`);
  const field = page.getByRole('textbox', { name: 'Name', exact: true });
  const description = () =>
    field.evaluate((input) => input.ariaDescribedByElements.map((each) => each.textContent).sort());
  expect([await field.getAttribute('aria-required'), await description()]).toEqual([
    'true',
    ['As on the invoice'],
  ]);
  await field.fill('');
  await page.getByText('Cancel').click({ position: { x: 5, y: 3 } });
  await page.getByText('Cancelled').waitFor();
  await page.locator('.z-formitem-errors').getByText('Fill in this field').waitFor();
  expect(await description()).toEqual(['As on the invoice', 'Fill in this field']);
});

test('an error floats where it has room, and else, or if the page asks, goes under its field', async () => {
  const field = (id, more = '') => `<textbox id="${id}" sclass="${id}" ${more}/>`;
  const page = await openZul(`<zk><vlayout>${field('free')}
    <div><custom-attributes zulc.errors="inline"/>${field('asked')}</div></vlayout>
    <window mode="overlapped" title="Narrow" width="260px" top="300px" left="100px"><vlayout>${field('tight', 'hflex="1"')}${field('next', 'hflex="1"')}</vlayout></window></zk>`);
  await page.evaluate(() =>
    zul.page.queryAll('.free, .asked, .tight').forEach((box) => (box.errorMessage = `Wrong ${box.id}`)),
  );
  const boxOf = (id) => page.locator('.z-errorbox', { hasText: id });
  const isFloating = (id) => boxOf(id).evaluate((box) => box.matches(':popover-open'));
  expect([await isFloating('free'), await isFloating('asked'), await isFloating('tight')]).toEqual([
    true,
    false,
    false,
  ]);
  const [error, next, dialog] = await Promise.all(
    [boxOf('tight'), page.locator('.next'), page.locator('.z-window')].map((each) => each.boundingBox()),
  );
  expect([overlap(error, next), error.x + error.width <= dialog.x + dialog.width]).toEqual([false, true]);
  await page.evaluate(() => zul.page.query('.tight').clearErrorMessage());
  await boxOf('tight').waitFor({ state: 'detached' });
});

test('a message box has one answer that stands out, and stands where a modal window does', async () => {
  const page = await openZul('<window mode="modal" title="Modal" width="420px">Text</window>');
  await page.evaluate(() => {
    const { Messagebox } = zul.runtime;
    void Messagebox.show(
      'Delete?',
      'Q',
      Messagebox.YES | Messagebox.NO | Messagebox.CANCEL,
      Messagebox.EXCLAMATION,
    );
  });
  await page.getByText('Delete?').waitFor();
  const kinds = await page.evaluate(() =>
    Object.fromEntries(zul.page.queryAll('button').map(({ label, kind }) => [label, kind])),
  );
  expect(kinds).toEqual({ Yes: 'danger', No: 'secondary', Cancel: 'quiet' });
  const [modal, box] = await Promise.all(
    [0, 1].map((index) => page.locator('.z-window').nth(index).boundingBox()),
  );
  expect([box.x, box.y]).toEqual([modal.x, modal.y]);
});
