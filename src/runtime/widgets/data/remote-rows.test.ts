import { expect, test } from 'vitest';
import { openZul } from '../../../../test/browser.js';

test('a remote list has placeholders in every column until it fails, and another list starts on its first page', async () => {
  const page = await openZul(`<listbox id="list" mold="paging" pageSize="5">
    <listhead><listheader label="A"/><listheader label="B"/><listheader label="C"/></listhead></listbox>`);
  await page.evaluate(() => {
    window.answer = (total) =>
      request.resolve({
        total,
        items: Array.from({ length: 5 }, (_, index) => `Item ${request.offset + index}`),
      });
    window.list = zul.page.getFellow('list');
    list.model = new zul.runtime.RemoteListModel({
      blockSize: 5,
      fetch: ({ offset }) => new Promise((resolve, reject) => (window.request = { offset, resolve, reject })),
    });
  });
  const bars = () => page.locator('.z-mesh-placeholder .z-mesh-content:visible').count();
  const run = (task) => page.evaluate(task);
  await expect.poll(bars).toBe(15);
  await run(() => answer(100));
  await run(() => (list.activePage = 3));
  await expect.poll(bars).toBe(15);
  await run(() => request.reject(new Error('Down')));
  await page.getByText('Try again').waitFor();
  expect(await bars()).toBe(0);

  for (const [total, activePage] of [
    [99, 3],
    [40, 0],
  ]) {
    await run(() => list.model.refresh());
    await expect.poll(bars).toBe(15);
    await page.evaluate((total) => answer(total), total);
    expect(await run(() => list.activePage)).toBe(activePage);
  }
});
