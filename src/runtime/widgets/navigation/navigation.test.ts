import { expect, test } from 'vitest';
import { openZul } from '../../../../test/browser.js';
import { accessibilityFaults, boxOf, focusedText, recordEvents } from '../../../../test/probes.js';

test('a menubar is one stop for Tab, and is worked by the arrow keys', async () => {
  const page = await openZul(`<menubar>
    <menu label="File"><menupopup><menuitem label="New"/></menupopup></menu>
    <menu label="Edit"><menupopup><menuitem label="Cut"/><menuseparator/>
      <menu label="Paste"><menupopup><menuitem id="plain" label="Plain"/></menupopup></menu>
    </menupopup></menu>
  </menubar>`);
  const events = await recordEvents(page, 'plain', ['onClick']);
  const path = [];
  for (const key of ['Tab', 'ArrowDown', 'ArrowRight', 'p', 'ArrowRight', 'Escape', 'Enter']) {
    await page.keyboard.press(key);
    path.push(await focusedText(page));
  }
  expect(path).toEqual(['File', 'New', 'Cut', 'Paste', 'Plain', 'Paste', 'Plain']);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.keyboard.press('Enter');
  expect(await events()).toEqual(['onClick']);
  expect(await focusedText(page)).toBe('Edit');
});

test('a popup stays on screen, toggles, and opens from inside a closed tab', async () => {
  const page = await openZul(`<zk>
    <div align="right"><button label="Info" popup="info, after_start, type=toggle"/></div>
    <tabbox><tabs><tab label="One"/><tab label="Two"/></tabs>
      <tabpanels><tabpanel/><tabpanel><popup id="info" width="300px">Details</popup></tabpanel></tabpanels>
    </tabbox>
  </zk>`);
  await page.getByText('Info').click();
  const { x, width } = await boxOf(page, '.z-popup');
  expect(x).toBeGreaterThan(page.viewportSize().width / 2);
  expect(x + width).toBeLessThanOrEqual(page.viewportSize().width);
  await page.getByText('Info').click();
  expect(await page.getByText('Details').isVisible()).toBe(false);
});

test('a toolbar moves what does not fit into a popup', async () => {
  const page = await openZul(`<toolbar width="200px" overflowPopup="true">
    <toolbarbutton label="Command \${each}" forEach="1,2,3"/><toolbarbutton id="last" label="Last"/>
  </toolbar>`);
  const events = await recordEvents(page, 'last', ['onClick']);
  await page.getByLabel('More').waitFor();
  expect(await page.getByText('Last').isVisible()).toBe(false);
  await page.getByLabel('More').click();
  await page.getByText('Last').click();
  expect(await events()).toEqual(['onClick']);
});

test('a navbar opens one group at a time and selects one item', async () => {
  const page = await openZul(`<navbar id="bar" orient="vertical" width="200px">
    <nav label="Sales" open="true"><navitem label="Orders" selected="true" badgeText="3"/></nav>
    <nav label="People"><navitem id="staff" label="Staff"/></nav>
  </navbar>`);
  const events = await recordEvents(page, 'bar', ['onSelect'], ['reference']);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByText('People').click();
  await page.getByText('Staff').click();
  expect(await page.getByText('Orders').isVisible()).toBe(false);
  expect(await page.locator('.z-navitem-selected').allInnerTexts()).toEqual(['Staff']);
  expect(await events()).toEqual(['onSelect staff']);
});

test('a stepbar follows its model, and completes the steps behind', async () => {
  const page = await openZul('<stepbar id="bar"/>');
  await page.evaluate(() => {
    window.model = zul.page.getFellow('bar').model = new zul.runtime.DefaultStepModel([
      'Cart',
      'Pay',
      'Done',
    ]);
  });
  await page.evaluate(() => model.next());
  expect(await page.locator('.z-step-active').innerText()).toBe('Pay');
  expect(await page.locator('.z-step-complete').allInnerTexts()).toEqual(['Cart']);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a click on the target of a coachmark leads to the next', async () => {
  const page = await openZul(`<zk>
    <button id="save" label="Save"/><button id="send" label="Send"/>
    <coachmark target="save" next="second">Keeps it</coachmark>
    <coachmark id="second" target="send" visible="false">Posts it</coachmark>
  </zk>`);
  await page.getByText('Save').click();
  expect(await page.locator('.z-coachmark:visible').allInnerTexts()).toEqual(['Posts it']);
});

test('an anchornav scrolls to a part and marks its link', async () => {
  const page = await openZul(`<zk xmlns:ca="client/attribute">
    <anchornav><a label="Top" ca:data-anchornav-target="$top"/><a label="End" ca:data-anchornav-target="$end"/></anchornav>
    <div id="top" height="1500px"/><div id="end" height="1500px"/>
  </zk>`);
  await page.getByText('End').click();
  await expect.poll(() => page.locator('.z-anchornav-active').innerText()).toBe('End');
});

test('a busy mask covers its component alone, until it is cleared', async () => {
  const page = await openZul(
    '<div id="form" sclass="form" width="300px" height="200px" style="margin: 50px"/>',
  );
  await page.evaluate(() => zul.runtime.Clients.showBusy(zul.page.getFellow('form'), 'Saving'));
  expect(await page.getByRole('status').innerText()).toBe('Saving');
  expect(await boxOf(page, '.z-apply-mask')).toEqual(await boxOf(page, '.form'));
  await page.evaluate(() => zul.runtime.Clients.clearBusy(zul.page.getFellow('form')));
  expect(await page.locator('.z-apply-mask, [inert]').count()).toBe(0);
});

test('toasts stack, and go with their page', async () => {
  const page = await openZul('<label value="Page"/>');
  await page.evaluate(() => ['<i>One</i>', 'Two'].forEach((text) => zul.runtime.Toast.show(text, true)));
  expect(await page.locator('.z-toast').allInnerTexts()).toEqual(['<i>One</i>', 'Two']);
  await page.evaluate(() => zul.page.destroy());
  expect(await page.locator('.z-toast, .z-toast-stack').count()).toBe(0);
});
