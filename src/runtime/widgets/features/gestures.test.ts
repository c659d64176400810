import { expect, test } from 'vitest';
import { openZul } from '../../../../test/browser.js';
import { boxOf, fingerOn, focusedText, middleOf, pressAll, recordEvents } from '../../../../test/probes.js';

const DRAGGABLES = `<label id="pear" value="Pear" draggable="fruit"/>
  <listbox width="200px" height="80px">
    <listitem forEach="fig, plum, lime, date, kiwi" id="\${each}" label="\${each}" sclass="\${each}" draggable="fruit"/>
  </listbox>
  <div id="tools" droppable="tool">Tools</div>
  <div id="bowl" sclass="bowl" droppable="fruit" height="50px">Bowl</div>
  <div id="crate" droppable="true">Crate</div>`;

test('a finger swipes, scrolls, drags a row after resting on it, and works dropdowns', async () => {
  const page = await openZul(
    `<div>
      <div id="card" sclass="card" height="120px"/>
      <scrollview id="strip" orient="horizontal" width="200px"><div width="900px" height="40px"/></scrollview>
      ${DRAGGABLES}
      <combobox id="combo"><comboitem label="Ash"/><comboitem label="Elm"/></combobox>
      <datebox id="day" format="yyyy-MM-dd" text="2024-03-05"/>
      <bandbox><bandpopup>Band</bandpopup></bandbox>
      <chosenbox id="tags" width="200px" model="\${['Oak', 'Yew']}"/>
      <searchbox id="search" model="\${['Box', 'Fir']}"/>
    </div>`,
    {},
    { hasTouch: true, viewport: { width: 400, height: 800 } },
  );
  const touch = await fingerOn(page);
  const line = (from, dx, dy) =>
    [0, 0.5, 1].map((share) => ({ x: from.x + dx * share, y: from.y + dy * share }));

  await page.locator('.z-combobox button').tap();
  await page.getByRole('option', { name: 'Elm' }).tap();
  await page.locator('.z-datebox > button').tap();
  await page
    .getByRole('gridcell')
    .getByText('14', { exact: true })
    .or(page.locator('.z-calendar-cell:text-is("14")'))
    .tap();
  await page.locator('.z-bandbox button').tap();
  await page.getByText('Band').waitFor();
  await page.locator('.card').tap();
  await page.getByText('Band').waitFor({ state: 'hidden' });
  await page.locator('.z-chosenbox').tap();
  await page.getByRole('option', { name: 'Yew' }).tap();
  await page.locator('.card').tap();
  await page.locator('.z-searchbox').tap();
  await page.getByRole('option', { name: 'Fir' }).tap();
  const values = await page.evaluate(() => {
    const [combo, day, tags, search] = ['combo', 'day', 'tags', 'search'].map((id) => zul.page.getFellow(id));
    return [combo.value, day.text, ...tags.selectedObjects, search.selectedItem];
  });
  expect(values).toEqual(['Elm', '2024-03-14', 'Yew', 'Fir']);

  const drops = await recordEvents(page, 'bowl', ['onDrop'], ['dragged']);
  const [fig, bowl] = [await middleOf(page, '.fig'), await middleOf(page, '.bowl')];
  await touch(line(fig, 0, bowl.y - fig.y), 0.4);
  await expect.poll(drops).toEqual(['onDrop fig']);
  await touch(line(await middleOf(page, '.plum'), 0, -60));
  await expect
    .poll(() => page.locator('.z-listbox-body').evaluate((body) => body.scrollTop))
    .toBeGreaterThan(0);
  expect(await page.locator('.z-drop-ghost').count()).toBe(0);

  const swipes = await recordEvents(page, 'card', ['onSwipe'], ['swipeDirection', 'swipeX', 'swipeY']);
  const scrolls = await recordEvents(page, 'strip', ['onScroll'], ['outOfBound']);
  await touch(line(await middleOf(page, '.z-scrollview'), -60, 0));
  await expect.poll(async () => (await scrolls()).length).toBeGreaterThan(0);
  const card = await middleOf(page, '.card');
  for (const [dx, dy] of [
    [-80, 4],
    [10, 0],
    [0, -50],
  ])
    await touch(line(card, dx, dy));
  await expect.poll(swipes).toEqual(['onSwipe left 80 4', 'onSwipe up 0 50']);
});

test('the keyboard drags and drops, moves and sizes a window, and scrolls', async () => {
  const page = await openZul(`<div xmlns:ca="client/attribute">${DRAGGABLES}
    <window id="box" title="Box" mode="overlapped" sizable="true" left="300px" top="100px" width="240px" height="160px"/>
    <scrollview id="view" height="60px"><div height="300px"/></scrollview>
    <anchornav><a label="End" ca:data-anchornav-target="$end"/></anchornav>
    <div height="2000px"/><div id="end">Last</div>
  </div>`);
  const [bowl, crate] = await Promise.all(
    ['bowl', 'crate'].map((id) => recordEvents(page, id, ['onDrop'], ['dragged'])),
  );
  await pressAll(page, 'Tab Space');
  expect(await page.getByRole('alert').innerText()).toBe('Enter drops on Bowl (1 of 2)');
  await pressAll(page, 'Escape Space ArrowDown Enter Tab End Alt+Enter Enter');
  expect([await bowl(), await crate()]).toEqual([['onDrop kiwi'], ['onDrop pear']]);
  expect(await page.locator('.z-drop-ghost, .z-drag-over, .z-dragged').count()).toBe(0);

  const changes = await recordEvents(page, 'box', ['onMove', 'onSize'], ['left', 'top', 'width', 'height']);
  await page.locator('.z-frame-handle[role]').waitFor();
  await pressAll(page, 'Tab ArrowRight Shift+ArrowUp Tab ArrowDown');
  expect(await focusedText(page)).toBe('Resize');
  expect(await changes()).toEqual(['onMove 316px 100px', 'onMove 316px 99px', 'onSize 240px 176px']);
  expect(await boxOf(page, '.z-window')).toEqual({ x: 316, y: 99, width: 240, height: 176 });

  const scrolls = await recordEvents(page, 'view', ['onScroll'], ['pos', 'outOfBound']);
  await pressAll(page, 'Tab End');
  await expect.poll(scrolls).toEqual(['onScroll 240 true']);
  await pressAll(page, 'Tab Enter');
  await expect.poll(async () => (await boxOf(page, 'text=Last')).y).toBeLessThan(900);
});
