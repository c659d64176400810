import { expect, test } from 'vitest';
import { openZul } from '../../../../test/browser.js';

/** Opens a page whose component `it` shows the numbers below `size`. */
async function openLong(source, size) {
  const page = await openZul(source);
  await page.evaluate((size) => {
    class Numbers extends zul.runtime.AbstractListModel {
      getSize = () => size;
      getElementAt = (index) => index;
    }
    zul.page.getFellow('it').model = new Numbers();
  }, size);
  await page.waitForSelector('.z-mesh-spacer', { state: 'attached' });
  return page;
}

const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** The text of the row at a height on the screen, and where its top is. */
const rowAt = (page, y) =>
  page.evaluate((y) => {
    const row = document.elementFromPoint(40, y).closest('tr');
    return { text: row.textContent, top: Math.round(row.getBoundingClientRect().top) };
  }, y);

async function scroll(page, change) {
  await page.locator('.z-mesh-body').evaluate(change);
  await frames(page);
}

test('a million rows of different heights scroll to the end and back, pixel for pixel', async () => {
  const page = await openLong(
    `<grid id="it" height="400px"><columns><column label="N"/><column/></columns><template name="model">
      <row height="\${each % 7 == 0 ? 90 : 46}px"><label value="\${each}"/><textbox/></row></template></grid>`,
    1e6,
  );
  await page.locator('input').nth(1).fill('typed');
  await page.locator('input').nth(2).pressSequentially('focused');
  await scroll(page, (body) => (body.scrollTop = body.scrollHeight));
  expect((await rowAt(page, 395)).text).toBe('999999');
  await scroll(page, (body) => (body.scrollTop = body.scrollHeight / 2));
  expect(Math.abs((await rowAt(page, 200)).text - 500_000)).toBeLessThan(100);
  for (const step of [...Array(8).fill(-150), ...Array(8).fill(150)]) {
    const before = await rowAt(page, 220);
    await page.locator('.z-mesh-body').evaluate((body, step) => (body.scrollTop += step), step);
    await frames(page);
    const after = await rowAt(page, 220 - step);
    expect(after.text).toBe(before.text);
    expect(Math.abs(after.top - (before.top - step))).toBeLessThanOrEqual(2);
  }
  expect(await page.locator('.z-row').count()).toBeLessThan(45);
  expect(await page.locator('table').getAttribute('aria-rowcount')).toBe('1000001');
  await scroll(page, (body) => (body.scrollTop = 0));
  expect((await rowAt(page, 60)).text).toBe('0');
  expect(await page.locator('input').nth(1).inputValue()).toBe('typed');
  expect(await page.evaluate(() => document.activeElement.value)).toBe('focused');
  await page.locator('.z-mesh-body').press('End');
  await frames(page);
  expect((await rowAt(page, 395)).text).toBe('999999');
});

test('End and Home select the ends of a long listbox', async () => {
  const page = await openLong('<listbox id="it" rows="5"/>', 1e6);
  await page.getByText('2', { exact: true }).click();
  await page.keyboard.press('End');
  await frames(page);
  expect((await rowAt(page, 175)).text).toBe('999999');
  for (let count = 0; count < 30; count++) await page.keyboard.press('ArrowUp');
  await frames(page);
  expect((await rowAt(page, 25)).text).toBe('999969');
  expect(await page.getByRole('option', { selected: true }).textContent()).toBe('999969');
  await page.keyboard.press('Home');
  await frames(page);
  expect((await rowAt(page, 25)).text).toBe('0');
});

test('a grid without a height follows the scrolling of the page', async () => {
  const page = await openLong('<grid id="it"/>', 5000);
  await page.evaluate(() => scrollTo(0, 36 * 2000));
  await frames(page);
  expect(Math.abs((await rowAt(page, 20)).text - 2000)).toBeLessThan(3);
  await page.evaluate(() => scrollTo(0, 1e9));
  await frames(page);
  expect((await rowAt(page, 875)).text).toBe('4999');
});

test('a long tree builds the items in view', async () => {
  const page = await openZul('<tree id="it" height="300px"/>');
  await page.evaluate(() => {
    const { DefaultTreeNode: Node, DefaultTreeModel } = zul.runtime;
    const leaves = Array.from({ length: 50_000 }, (_, index) => new Node(`leaf ${index}`));
    zul.page.getFellow('it').model = new DefaultTreeModel(
      new Node('', [new Node('branch', leaves), new Node('last')]),
    );
  });
  await page.locator('.z-tree-icon').first().click();
  await page.waitForSelector('.z-mesh-spacer', { state: 'attached' });
  await scroll(page, (body) => (body.scrollTop = body.scrollHeight));
  expect([(await rowAt(page, 255)).text, (await rowAt(page, 295)).text]).toEqual(['leaf 49999', 'last']);
  expect(await page.evaluate(() => zul.page.queryAll('treeitem').length)).toBeLessThan(45);
});

test('a remote model shows its failure, and fetches what is scrolled to', async () => {
  const page = await openZul('<listbox id="it" height="300px"/>');
  await page.evaluate(() => {
    let isDown = true;
    const fetch = async ({ offset, limit }) => {
      if (isDown) throw new Error(`${(isDown = false)}`);
      return { total: 100_000, items: Array.from({ length: limit }, (_, index) => `row ${offset + index}`) };
    };
    zul.page.getFellow('it').model = new zul.runtime.RemoteListModel({ fetch });
  });
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.waitForSelector('.z-mesh-spacer', { state: 'attached' });
  await scroll(page, (body) => (body.scrollTop = body.scrollHeight));
  expect((await rowAt(page, 295)).text).toBe('row 99999');
});

test('a biglistbox reaches the last of a trillion cells', async () => {
  const page = await openZul(
    '<biglistbox id="it" height="300px" width="700px" colWidth="130px" frozenCols="1"/>',
  );
  await page.evaluate(() => {
    class Matrix extends zul.runtime.AbstractListModel {
      sign = 1;
      getSize = () => 1e6;
      getColumnSize = () => 1e6;
      getHeadSize = () => 1;
      getHeadAt = () => 'h';
      getElementAt = (index) => index * this.sign;
      getCellAt = (row, column) => `${row}:${column}`;
      getHeaderAt = (head, column) => head + column;
      sort() {
        this.sign = -1;
        this.fireEvent(3, -1, -1);
      }
    }
    Object.assign(zul.page.getFellow('it'), { model: new Matrix(), sortAscending: () => () => 0 });
  });
  await page.getByText('2:1', { exact: true }).click();
  await page.keyboard.press('End');
  await page.locator('.z-biglistbox-body').evaluate((body) => (body.scrollLeft = body.scrollWidth));
  await page.getByText('999999:999999').waitFor();
  expect(await page.locator('.z-biglistbox-selected > *').first().textContent()).toBe('999999:0');
  expect(await page.getByRole('gridcell').count()).toBeLessThan(70);
  await page.getByText('h0', { exact: true }).click();
  await page.getByText('-999999:999999').waitFor();
});
