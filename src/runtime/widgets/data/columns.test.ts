import axe from 'axe-core';
import { expect, test } from 'vitest';
import { openZul } from '../../../../test/browser.js';

const widths = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((cells) => cells.map((cell) => Math.round(cell.getBoundingClientRect().width)));

test('columns take fixed, flexible and least widths, and can be resized, hidden and grouped by', async () => {
  const page = await openZul(`<zk>
    <grid sclass="a" width="702px">
      <columns sizable="true" menupopup="auto" onColSize='out.value = event.getWidth()'>
        <column label="Kind" width="100px" sort="auto"/><column label="One" hflex="1"/><column label="Two" hflex="2"/>
      </columns>
      <rows><row forEach="b,a,b"><label value="\${each}"/><label value="x"/><label value="y"/></row></rows>
    </grid>
    <grid sclass="b" width="702px">
      <columns><column hflex="min"/><column width="100px"/><column/></columns>
      <rows><row><div width="150px"/><div width="400px"/><div width="900px"/></row></rows>
    </grid>
    <hbox><grid sclass="c"><columns><column width="100px"/><column/></columns></grid></hbox>
    <label id="out" sclass="out"/></zk>`);
  expect(await widths(page, '.a th')).toEqual([100, 200, 400]);
  expect(await widths(page, '.b td')).toEqual([170, 100, 430]);

  expect(await widths(page, '.c')).toEqual([338]);

  const grip = await page.locator('.z-mesh-resizer').first().boundingBox();
  await page.mouse.move(grip.x + 4, grip.y + 10);
  await page.mouse.down();
  await page.mouse.move(grip.x + 54, grip.y + 10, { steps: 2 });
  await page.mouse.up();
  expect(await widths(page, '.a .z-row:first-child td')).toEqual([150, 200, 400]);
  expect(await page.locator('.out').textContent()).toBe('150px');
  expect(await page.locator('[aria-sort]').count()).toBe(0);

  await page.locator('.z-column-button').first().click();
  await page.locator('.z-menuitem', { hasText: 'One' }).click();
  expect(await widths(page, '.a .z-row:first-child td')).toEqual([150, 0, 400]);
  await page.locator('.z-column-button').first().click();
  await page.locator('.z-menuitem', { hasText: 'Group' }).click();
  expect(await page.locator('.z-group').allTextContents()).toEqual(['a', 'b']);
  await page.locator('.z-group-icon').last().click();
  expect(await page.locator('.a .z-row').count()).toBe(1);
});

test('frozen columns stay, details open, and autopaging fills the height', async () => {
  const page = await openZul(`<zk>
    <grid width="400px"><frozen columns="1" start="1"/>
      <columns><column forEach="a,b,c,d,e" label="\${each}" width="150px"/></columns>
      <rows><row><detail>inside</detail><label forEach="1,2,3,4" value="\${each}"/></row></rows>
    </grid>
    <listbox mold="paging" autopaging="true" height="230px" pagingPosition="both">
      <listitem forEach="1,2,3,4,5,6,7,8,9" label="item \${each}"/>
    </listbox></zk>`);
  const left = async (name) => (await page.getByRole('columnheader', { name }).boundingBox()).x;
  expect((await left('c')) - (await left('a'))).toBe(150);
  expect(await page.getByText('inside').count()).toBe(0);
  await page.locator('.z-detail').click();
  expect(await page.getByText('inside').isVisible()).toBe(true);
  await page.locator('.z-paging-next').last().click();
  expect(await page.locator('.z-listbox-autopaging .z-listitem').allTextContents()).toEqual([
    'item 5',
    'item 6',
    'item 7',
    'item 8',
  ]);
});

test('select-all and type-ahead select, and screen readers are told', async () => {
  const page = await openZul(`<zk>
    <listbox multiple="true" checkmark="true" name="fruit" mold="paging" pageSize="3">
      <listhead><listheader label="Fruit" sort="auto"/></listhead>
      <listitem forEach="Apple,Fig,Pear,Plum" label="\${each}" value="\${each}" disabled="\${each eq 'Fig'}"/>
    </listbox>
    <listbox><listitem label="Plain"/></listbox>
    <tree><treechildren><treeitem label="Up"><treechildren><treeitem label="Down"/></treechildren></treeitem></treechildren></tree>
    <grid><columns><column label="C"/></columns><rows><group label="G"/><row>cell</row></rows></grid></zk>`);
  const submitted = () =>
    page.locator('[name=fruit]').evaluateAll((inputs) => inputs.map(({ value }) => value));
  await page.getByRole('checkbox', { name: 'Select all' }).click();
  expect(await submitted()).toEqual(['Apple', 'Pear', 'Plum']);
  await page.getByRole('grid').first().pressSequentially('pl');
  expect(await submitted()).toEqual(['Plum']);
  expect(await page.locator('.z-listitem-selected').getAttribute('aria-rowindex')).toBe('5');
  expect(await page.getByRole('treegrid').getByRole('row', { level: 2 }).textContent()).toBe('Down');
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('.z-page'));
  expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
});

test('long text in a narrow tree wraps, and is not cut off', async () => {
  const page = await openZul(`<tree width="160px">
    <treecols><treecol label="Subject"/></treecols>
    <treechildren><treeitem label="A subject that is longer than its column"/></treechildren>
  </tree>`);
  expect(
    await page.locator('.z-treecell-content').evaluate((cell) => cell.scrollWidth - cell.clientWidth),
  ).toBe(0);
});
