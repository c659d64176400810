import { expect, test } from 'vitest';
import { openZul } from '../../../../../test/browser.js';
import { accessibilityFaults, boxOf, focusedText } from '../../../../../test/probes.js';

test('arrow keys select tabs, Delete closes one, and unseen panels cost no elements', async () => {
  const page = await openZul(`<tabbox>
    <tabs><tab label="One"/><tab label="Two" disabled="true"/><tab label="Three" closable="true"/></tabs>
    <tabpanels><tabpanel>first</tabpanel><tabpanel>second</tabpanel><tabpanel>third</tabpanel></tabpanels>
  </tabbox>`);
  expect(await page.getByText('third').count()).toBe(0);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByText('One').click();
  await page.keyboard.press('ArrowRight');
  expect(await page.getByRole('tabpanel').innerText()).toBe('third');
  await page.keyboard.press('Delete');
  expect(await page.getByRole('tab').allInnerTexts()).toEqual(['One', 'Two']);
  expect(await focusedText(page)).toBe('One');
});

test('a model renders through templates, and shares its selection', async () => {
  const page = await openZul(`<tabbox id="box">
    <template name="model:tab"><tab label="tab \${each}" closable="true"/></template>
    <template name="model:tabpanel"><tabpanel>panel \${each}</tabpanel></template>
  </tabbox>`);
  await page.evaluate(() => {
    window.model = zul.page.getFellow('box').model = new zul.runtime.ListModelList(['a', 'c']);
  });
  await page.evaluate(() => {
    model.add(1, 'b');
    model.addToSelection('b');
  });
  expect(await page.getByRole('tab').allInnerTexts()).toEqual(['tab a', 'tab b', 'tab c']);
  expect(await page.getByRole('tabpanel').innerText()).toBe('panel b');
  await page.locator('.z-tab-selected .z-tab-close').click();
  expect(await page.evaluate(() => [[...model], [...model.selection]])).toEqual([['a', 'c'], ['c']]);
});

test('tabs that do not fit scroll, and the selected one is in view', async () => {
  const page = await openZul(`<tabbox width="300px" selectedIndex="8">
    <tabs><tab label="Chapter \${each}" forEach="1,2,3,4,5,6,7,8,9"/></tabs>
  </tabbox>`);
  const [box, tab] = [await boxOf(page, '.z-tabbox'), await boxOf(page, '.z-tab-selected')];
  expect(await page.locator('.z-tab-selected').innerText()).toBe('Chapter 9');
  expect(tab.x + tab.width).toBeLessThanOrEqual(box.x + box.width);
  expect(await page.getByTitle('Scroll back').isVisible()).toBe(true);
});

test('vflex fills a panel that started hidden', async () => {
  const page = await openZul(`<tabbox height="300px">
    <tabs><tab label="One"/><tab label="Two"/></tabs>
    <tabpanels><tabpanel/><tabpanel style="padding: 0" sclass="panel"><div height="50px"/><div sclass="rest" vflex="1"/></tabpanel></tabpanels>
  </tabbox>`);
  await page.getByText('Two').click();
  const panel = await boxOf(page, '.panel');
  expect(panel.height).toBeGreaterThan(250);
  expect((await boxOf(page, '.rest')).height).toBe(panel.height - 50);
});
