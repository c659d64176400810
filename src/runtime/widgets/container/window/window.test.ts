import { expect, test } from 'vitest';
import { openZul } from '../../../../../test/browser.js';
import { accessibilityFaults, boxOf, dragBy, focusedText, recordEvents } from '../../../../../test/probes.js';

const withDialog = `<zk>
  <button id="open" label="Open"/>
  <window id="win" title="Edit" border="normal" width="300px" visible="false">
    <button label="First" popup="menu"/><button label="Last"/>
  </window>
  <menupopup id="menu"><menuitem id="item" label="Outside"/></menupopup>
</zk>`;

async function openModal() {
  const page = await openZul(withDialog);
  await page.evaluate(() =>
    zul.page.getFellow('open').addEventListener('onClick', () => zul.page.getFellow('win').doModal()),
  );
  await page.getByText('Open').click();
  return page;
}

test('a modal window takes the focus, keeps it, and gives it back', async () => {
  const page = await openModal();
  expect(await focusedText(page)).toBe('First');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.keyboard.press('Shift+Tab');
  expect(await focusedText(page), 'the title bar, which the arrows move').toBe('Edit');
  await page.keyboard.press('Shift+Tab');
  expect(await focusedText(page)).toBe('Last');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.mouse.click(20, 20);
  expect(await focusedText(page)).toBe('First');
  await page.evaluate(() => zul.page.getFellow('win').detach());
  expect(await focusedText(page)).toBe('Open');
  expect(await page.locator('.z-modal-mask').count()).toBe(0);
});

test('a popup declared outside a modal window works above it', async () => {
  const page = await openModal();
  const events = await recordEvents(page, 'item', ['onClick']);
  await page.getByText('First').click();
  await page.getByText('Outside').click();
  expect(await events()).toEqual(['onClick']);
});

test('a floating window moves, resizes down to its minimum, and maximises', async () => {
  const page = await openZul(`<window id="win" title="Tools" mode="overlapped" left="100px" top="80px"
    width="300px" height="200px" sizable="true" maximizable="true"/>`);
  const events = await recordEvents(
    page,
    'win',
    ['onMove', 'onSize', 'onMaximize'],
    ['left', 'width', 'maximized'],
  );
  await page.locator('[data-edge=se]').waitFor();
  await dragBy(page, '.z-window-header', 50, 20);
  await dragBy(page, '[data-edge=se]', -250, 40);
  expect(await boxOf(page, '.z-window')).toEqual({ x: 150, y: 100, width: 200, height: 240 });
  await page.getByLabel('Maximize').click();
  expect(await boxOf(page, '.z-window')).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await page.getByLabel('Restore').click();
  expect((await boxOf(page, '.z-window')).width).toBe(200);
  expect((await events()).slice(0, 3)).toEqual([
    'onMove 150px',
    'onSize 200px',
    'onMaximize 150px 200px true',
  ]);
});

test('position keeps a window to the edges of the viewport, or to its parent', async () => {
  const page = await openZul(`<div>
    <window sclass="corner" mode="overlapped" position="right,bottom" width="100px" height="50px"/>
    <window sclass="middle" mode="overlapped" position="center" width="100px" height="50px"/>
    <div sclass="host" height="10px" style="margin: 70px"><window sclass="child" mode="overlapped" position="parent" left="5px"/></div>
  </div>`);
  const { width, height } = page.viewportSize();
  const host = await boxOf(page, '.host');
  expect(await boxOf(page, '.corner')).toMatchObject({ x: width - 100, y: height - 50 });
  expect(await boxOf(page, '.middle')).toMatchObject({ x: width / 2 - 50, y: height / 2 - 25 });
  expect(await boxOf(page, '.child')).toMatchObject({ x: host.x + 5, y: host.y });
});

test('windows stack in the order opened, and a press brings one to the front', async () => {
  const page = await openZul(`<zk>
    <window title="Back" mode="overlapped" left="0" top="0" width="200px" height="200px"/>
    <window title="Front" mode="overlapped" left="100px" top="100px" width="200px" height="200px"/>
  </zk>`);
  const onTop = () => page.evaluate(() => document.elementFromPoint(150, 150).closest('.z-window').ariaLabel);
  expect(await onTop()).toBe('Front');
  await page.getByText('Back').click();
  expect(await onTop()).toBe('Back');
});

test('a message box answers its listener and its promise, and shows markup as text', async () => {
  const page = await openZul('<label value="Page"/>');
  const answer = page.evaluate(async () => {
    const { Messagebox } = zul.runtime;
    const heard = [];
    const flag = await Messagebox.show(
      '<b>Sure?</b>',
      'Ask',
      Messagebox.YES | Messagebox.NO,
      Messagebox.QUESTION,
      Messagebox.NO,
      (event) => heard.push(event.name),
    );
    const button = await Messagebox.show('Again?', [Messagebox.Button.RETRY, Messagebox.Button.CANCEL]);
    return [heard, flag, button.name];
  });
  await page.getByText('<b>Sure?</b>').waitFor();
  expect(await focusedText(page)).toBe('No');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByText('Yes').click();
  await page.getByText('Again?').waitFor();
  await page.keyboard.press('Escape');
  expect(await answer).toEqual([['onYes'], 16, 'CANCEL']);
});

test('a drawer opens at its edge and closes on a click outside', async () => {
  const page = await openZul(
    '<drawer id="side" title="Filters" width="240px" visible="true">Content</drawer>',
  );
  const events = await recordEvents(page, 'side', ['onOpen'], ['open']);
  await expect.poll(async () => (await boxOf(page, '.z-drawer')).x).toBe(page.viewportSize().width - 240);
  await page.mouse.click(10, 300);
  expect(await events()).toEqual(['onOpen false']);
  expect(await page.getByText('Content').isVisible()).toBe(false);
});
