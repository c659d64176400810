import { expect, test } from 'vitest';
import { devToolsOf, openZul } from '../../../../test/browser.js';
import { boxOf, recordEvents } from '../../../../test/probes.js';
import { parseCtrlKeys } from './ctrl-keys.js';

test('ctrlKeys are read with their modifiers, and a wrong one is named', () => {
  expect(parseCtrlKeys('^S@#left$#f2#del^@1')).toEqual([
    [83, 2],
    [37, 1],
    [113, 4],
    [46, 0],
    [49, 3],
  ]);
  expect(() => parseCtrlKeys('^s#f13')).toThrow('"#f13"');
  expect(() => parseCtrlKeys('s')).toThrow('is not a key');
});

test('a finger drags onto what accepts its kind, and onto nothing else', async () => {
  const page = await openZul(`<div>
    <div id="pear" sclass="pear" draggable="fruit" height="50px">Pear</div>
    <div id="tools" sclass="tools" droppable="tool" height="50px"/>
    <div id="bowl" sclass="bowl" droppable="nut, fruit" height="50px"/>
  </div>`);
  const [refused, taken] = [
    await recordEvents(page, 'tools', ['onDrop']),
    await recordEvents(page, 'bowl', ['onDrop'], ['dragged']),
  ];
  const session = await devToolsOf(page);
  const touch = async (type, selector) => {
    const { x, y } = await boxOf(page, selector);
    await session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: type === 'touchEnd' ? [] : [{ x: x + 20, y: y + 20 }],
    });
  };
  for (const target of ['.tools', '.bowl']) {
    await touch('touchStart', '.pear');
    await touch('touchMove', target);
    await touch('touchEnd', target);
  }
  await expect.poll(taken).toEqual(['onDrop pear']);
  expect(await refused()).toEqual([]);
});

test('a tooltip opens for the keyboard, and describes its component', async () => {
  const page = await openZul(
    '<zk><button label="Buy" tooltip="tip, delay=0"/><popup id="tip">With tax</popup></zk>',
  );
  await page.keyboard.press('Tab');
  expect(await page.getByRole('tooltip').getAttribute('id')).toBe(
    await page.getByText('Buy').getAttribute('aria-describedby'),
  );
  await page.keyboard.press('Escape');
  expect(await page.getByText('With tax').isVisible()).toBe(false);
});

test('sizes and client info reach their listeners', async () => {
  const page = await openZul('<div id="box" width="120px" height="10px"/>');
  const events = await recordEvents(page, 'box', ['onAfterSize', 'onClientInfo'], ['width', 'desktopWidth']);
  await expect
    .poll(async () => (await events()).sort())
    .toEqual(['onAfterSize 120', `onClientInfo ${page.viewportSize().width}`]);
});

test('a hide action plays before the component goes', async () => {
  const page = await openZul(
    '<div id="box" sclass="box" action="hide: slideUp({duration: 60000})">Text</div>',
  );
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.evaluate(() => (zul.page.getFellow('box').visible = false));
  expect(await page.locator('.box').isVisible()).toBe(true);
  await page.evaluate(() => document.getAnimations()[0].finish());
  await page.locator('.box').waitFor({ state: 'hidden' });
});
