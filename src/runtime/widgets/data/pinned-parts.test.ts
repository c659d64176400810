import { expect, test } from 'vitest';
import { openZul } from '../../../../test/browser.js';
import { boxOf, dragBy, pressAll } from '../../../../test/probes.js';

const NUMBERS = (count) => `<zscript language="typescript">
  const numbers = Array.from({ length: ${count} }, (_, index) => index);
</zscript>`;
const scroll = (page, selector, left, top) =>
  page.locator(selector).evaluate((element, to) => element.scrollTo(...to), [left, top]);

test('frozen rows and columns and sticky headers stay in place, also from right to left', async () => {
  const page = await openZul(`<zk xmlns:ca="client/attribute">${NUMBERS(1000)}
    <grid forEach="\${[30, 1000]}" sclass="of\${each}" height="200px" model="\${numbers.subList(0, each)}">
      <frozen rows="2"/>
      <columns><column label="Number"/></columns>
    </grid>
    <div ca:dir="rtl">
      <grid sclass="mirrored" width="300px">
        <frozen columns="1"/>
        <columns sizable="true"><column forEach="A, B, C, D" label="\${each}" width="120px"/></columns>
        <rows><row><label forEach="a, b, c, d" value="\${each}"/></row></rows>
      </grid>
    </div>
    <grid sclass="z-sticky-header" model="\${numbers.subList(0, 60)}"><columns><column label="Sticky"/></columns></grid>
  </zk>`);
  for (const grid of ['.of30', '.of1000']) {
    const pinned = () =>
      Promise.all([0, 1].map((text) => boxOf(page, `${grid} td:has(:text-is("${text}"))`)));
    const before = await pinned();
    await scroll(page, `${grid} .z-grid-body`, 0, 20_000);
    await page.locator(`${grid} :text-matches("^(29|5\\\\d\\\\d)$")`).first().waitFor();
    await expect.poll(pinned).toEqual(before);
  }

  const header = (label) => boxOf(page, `.mirrored th:has-text("${label}")`);
  const [first, second] = [await header('A'), await header('B')];
  expect(first.x - second.x).toBe(120);
  await dragBy(page, '.mirrored th:has-text("A") [class*=sizer]', -20, 0);
  expect(await header('A')).toMatchObject({ x: first.x - 20, width: 140 });
  await scroll(page, '.mirrored .z-grid-body', -50, 0);
  expect([(await header('A')).x, (await header('B')).x]).toEqual([first.x - 20, second.x + 30]);
  expect((await boxOf(page, '.mirrored td:has-text("b")')).x).toBe(second.x + 30);

  await page.evaluate(() => scrollTo(0, 1200));
  expect((await boxOf(page, 'th:has-text("Sticky")')).y).toBe(0);
});

test('keys move among cells, autoSort keeps order, spans cover blank headers, and a biglistbox renders', async () => {
  const page = await openZul(`<zk>${NUMBERS(1000)}
    <zscript language="typescript"><![CDATA[
      const trees = new ListModelList(['Oak', 'Ash']);
      class Sheet extends AbstractListModel<number> {
        getSize() { return 500; }
        getElementAt(index: number) { return index; }
        getColumnSize() { return 50; }
        getHeadSize() { return 1; }
        getHeadAt() { return 'head'; }
        getCellAt(row: number, column: number) { return row + ':' + column; }
        getHeaderAt(_head: unknown, column: number) { return 'H' + column; }
      }
      const sheet = new Sheet();
      const renderer = {
        renderCell: (_box, _data, row, column) => '<b>' + row + '/' + column + '</b>',
        renderHeader: (_box, _data, _row, column) => '<i>R' + column + '</i>',
      };
    ]]></zscript>
    <grid sclass="long" height="200px" model="\${numbers}">
      <columns><column label="Number"/><column label="Note"/></columns>
      <template name="model"><row><label value="\${each}"/><textbox value="note \${each}"/></row></template>
    </grid>
    <listbox id="sorted" sclass="sorted" model="\${trees}">
      <custom-attributes org.zkoss.zul.listbox.autoSort="true"/>
      <listhead><listheader label="Tree" sort="auto" sortDirection="ascending"/></listhead>
    </listbox>
    <grid sclass="spans">
      <auxhead><auxheader label="Name" rowspan="2"/><auxheader label="Size" colspan="2" rowspan="2"/></auxhead>
      <columns><column/><column label="Wide"/><column label="High"/></columns>
      <rows><row><label forEach="n, w, h" value="\${each}"/></row></rows>
    </grid>
    <grid sclass="form"><rows><row>Name<textbox/></row></rows></grid>
    <biglistbox sclass="templated" model="\${sheet}" height="150px" colWidth="100px">
      <template name="heads"><label value="T\${matrixInfo[0]}"/></template>
      <template name="rows"><label value="\${each}-\${matrixInfo[0]}-\${matrixInfo[1]}"/></template>
    </biglistbox>
    <biglistbox model="\${sheet}" matrixRenderer="\${renderer}" height="150px"/>
  </zk>`);
  const current = () =>
    page.evaluate(() => {
      const cell = document.getElementById(document.activeElement.getAttribute('aria-activedescendant'));
      return cell && (cell.innerText.trim() || cell.querySelector('input').value);
    });
  for (const [keys, text] of [
    ['Tab ArrowDown', '0'],
    ['ArrowDown ArrowRight', 'note 1'],
    ['ArrowUp ArrowUp', 'Note'],
    ['End', 'note 999'],
  ]) {
    await pressAll(page, keys);
    await expect.poll(current).toBe(text);
  }
  await pressAll(page, 'Enter');
  await page.waitForFunction(() => document.activeElement.value === 'note 999');
  expect(await page.locator('.form table').evaluate(({ role, tabIndex }) => [role, tabIndex])).toEqual([
    'table',
    -1,
  ]);

  const trees = () =>
    page
      .locator('.sorted .z-listitem')
      .allInnerTexts()
      .then((texts) => texts.map((text) => text.trim()));
  expect(await trees()).toEqual(['Ash', 'Oak']);
  await page.evaluate(() => void zul.page.getFellow('sorted').model.add('Elm'));
  await expect.poll(trees).toEqual(['Ash', 'Elm', 'Oak']);

  const [name, size, wide, cell] = await Promise.all(
    ['th:has-text("Name")', 'th:has-text("Size")', 'th:has-text("Wide")', 'td:has-text("w")'].map((part) =>
      boxOf(page, `.spans ${part}`),
    ),
  );
  expect([name.height, wide.x, size.x]).toEqual([size.height + wide.height, cell.x, cell.x]);

  for (const selector of ['i:text-is("R2")', 'b:text-is("1/2")', ':text-is("T2")', ':text-is("1-2-1")'])
    await page.locator(selector).waitFor();
  await scroll(page, '.templated .z-biglistbox-body', 1e6, 1e6);
  await page.getByText('499-49-499').waitFor();
  expect(await page.getByText('1-2-1', { exact: true }).count()).toBe(0);
});
