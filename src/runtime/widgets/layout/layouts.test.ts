import { expect, test } from 'vitest';
import { openZul } from '../../../../test/browser.js';
import { accessibilityFaults, boxOf, dragBy, recordEvents } from '../../../../test/probes.js';

const widthsOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((each) => each.offsetWidth));

test('hflex shares a line with inline siblings, and vflex the height with blocks', async () => {
  const page = await openZul(`<div width="400px" height="300px">
    <div height="40px"><button width="100px" label="Go"/><button sclass="wide" hflex="1" label="Rest"/></div>
    <div sclass="tall" vflex="1"/>
    <menupopup/><timer running="false"/>
  </div>`);
  expect((await boxOf(page, '.wide')).width).toBe(300);
  expect(await boxOf(page, '.tall')).toMatchObject({ width: 400, height: 260 });
});

test.each(['div', 'hbox'])('a flexible field stays at the top of a tall %s', async (tag) => {
  const page = await openZul(
    `<${tag} sclass="tall" width="400px" height="200px">Name <textbox hflex="1"/></${tag}>`,
  );
  expect((await boxOf(page, '.z-textbox')).y).toBe((await boxOf(page, '.tall')).y);
});

test('a region resizes within its limits, collapses, and slides out', async () => {
  const page = await openZul(`<borderlayout width="600px" height="300px">
    <west id="west" title="Menu" size="150px" maxsize="200" splittable="true" collapsible="true">Links</west><center/>
  </borderlayout>`);
  const events = await recordEvents(
    page,
    'west',
    ['onSize', 'onOpen', 'onSlide'],
    ['width', 'open', 'slide'],
  );
  expect(await accessibilityFaults(page)).toEqual([]);
  await dragBy(page, '.z-west-splitter', 120, 0);
  await page.locator('.z-west-splitter').press('ArrowLeft');
  await page.getByLabel('Collapse').click();
  expect((await boxOf(page, '.z-center')).width).toBeGreaterThan(550);
  await page.locator('.z-west-collapsed').click();
  expect(await page.getByText('Links').isVisible()).toBe(true);
  await page.locator('.z-center').click();
  expect(await events()).toEqual([
    'onSize 200px',
    'onSize 184px',
    'onOpen false',
    'onSlide true',
    'onSlide false',
  ]);
});

test('a splitter moves between its neighbours alone, and collapses one', async () => {
  const page = await openZul(`<hbox width="316px" height="100px">
    <div sclass="area" hflex="1"/><splitter sclass="first" collapse="before"/><div sclass="area" hflex="1"/><splitter/><div sclass="area" hflex="1"/>
  </hbox>`);
  await dragBy(page, '.first', 30, 0);
  expect(await widthsOf(page, '.area')).toEqual([130, 70, 100]);
  await page.locator('.first').press('Enter');
  expect((await widthsOf(page, '.area'))[0]).toBe(0);
});

test('a splitlayout starts at its shares and keeps its minimum', async () => {
  const page = await openZul(`<splitlayout orient="horizontal" width="308px" height="100px" minWidths="50,80">
    <div sclass="area" hflex="1"/><div sclass="area" hflex="2"/>
  </splitlayout>`);
  expect(await widthsOf(page, '.area')).toEqual([100, 200]);
  await dragBy(page, '[role=separator]', 190, 0);
  expect(await widthsOf(page, '.area')).toEqual([220, 80]);
});

test('columns, rows and tables have the sizes that they ask for', async () => {
  const page = await openZul(`<div width="900px">
    <columnlayout><columnchildren width="100px"/><columnchildren width="25%"/><columnchildren width="75%"/></columnlayout>
    <rowlayout ncols="5" spacing="100%"><rowchildren colspan="2"/><rowchildren colspan="3"/></rowlayout>
    <tablelayout columns="2"><tablechildren rowspan="2"/><tablechildren/><tablechildren/><tablechildren colspan="2"/></tablelayout>
  </div>`);
  expect(await widthsOf(page, '.z-columnchildren')).toEqual([100, 200, 600]);
  expect(await widthsOf(page, '.z-rowchildren')).toEqual([300, 500]);
  expect(await page.locator('tr').evaluateAll((rows) => rows.map((row) => row.cells.length))).toEqual([
    2, 1, 1,
  ]);
});

test('a panel is dragged to another column of a portal, unless a listener prevents it', async () => {
  const page = await openZul(`<portallayout id="portal" width="600px">
    <portalchildren id="left"><panel id="news" title="News" sclass="news"/></portalchildren>
    <portalchildren id="right"><panel title="Mail"/></portalchildren>
  </portallayout>`);
  const events = await recordEvents(
    page,
    'portal',
    ['onPortalMove'],
    ['dragged', 'from', 'to', 'droppedIndex'],
  );
  await dragBy(page, '.news .z-panel-header', 300, 30);
  await page.evaluate(() =>
    zul.page.getFellow('portal').addEventListener('onPortalDrop', (event) => event.preventDefault()),
  );
  await dragBy(page, '.news .z-panel-header', -300, 0);
  expect(await events()).toEqual(['onPortalMove news left right 1']);
  expect(await page.evaluate(() => zul.page.getFellow('news').parent.id)).toBe('right');
});

test('a cardlayout shows one card', async () => {
  const page = await openZul('<cardlayout id="cards"><label value="One"/><label value="Two"/></cardlayout>');
  expect(
    await page.evaluate(() => [zul.page.getFellow('cards').next(), zul.page.getFellow('cards').next()]),
  ).toEqual([true, false]);
  await expect.poll(() => page.locator('.z-cardlayout').innerText()).toBe('Two');
});
