import { afterEach, expect, test, vi } from 'vitest';
import { openZul } from '../../../../test/browser.js';
import { boxOf, recordEvents } from '../../../../test/probes.js';
import { Page } from '../../core/page.js';
import { Timer } from './timer/timer.js';

afterEach(() => vi.useRealTimers());

test('html from data loses its script, unless the page opts out; a literal keeps all', async () => {
  const page = await openZul(`<zk>
    <html id="data" sclass="data"/><html id="raw" sclass="raw" sanitize="false"/>
    <html sclass="literal"><![CDATA[<iframe title="kept"></iframe>]]></html>
  </zk>`);
  await page.evaluate(() => {
    zul.page.getFellow('data').content =
      '<b onclick="x()">Hi</b><a href="javascript:x()">go</a><script>x()</script>';
    zul.page.getFellow('raw').content = '<iframe></iframe>';
  });
  await expect.poll(() => page.locator('.data').innerHTML()).toBe('<b>Hi</b><a>go</a>');
  expect(await page.locator('.raw iframe, .literal iframe').count()).toBe(2);
});

test('an address that is script is refused', async () => {
  const page = await openZul('<zk><a id="link" label="Go"/><iframe id="frame"/></zk>');
  await page.evaluate(() => {
    zul.page.getFellow('link').href = zul.page.getFellow('frame').src = ' java\tscript:alert(1)';
  });
  expect(await page.locator('.z-a').getAttribute('href')).toBe(null);
  expect(await page.locator('.z-iframe').getAttribute('src')).toBe(null);
});

test('a style applies from inside a closed tab, until it is detached', async () => {
  const page = await openZul(`<tabbox><tabs><tab label="One"/><tab label="Two"/></tabs><tabpanels>
    <tabpanel><label sclass="note" value="Note"/></tabpanel><tabpanel><style id="sheet">.note { color: rgb(1, 2, 3) }</style></tabpanel>
  </tabpanels></tabbox>`);
  const color = () => page.locator('.note').evaluate((element) => getComputedStyle(element).color);
  expect(await color()).toBe('rgb(1, 2, 3)');
  await page.evaluate(() => zul.page.getFellow('sheet').detach());
  expect(await color()).not.toBe('rgb(1, 2, 3)');
});

test('scripts run in order, deferred ones last', async () => {
  const page = await openZul(
    `<zk><script defer="true">order.push('deferred')</script><script src="first.js"/><script>order.push('inline')</script></zk>`,
    { 'first.js': "var order = ['file'];" },
  );
  await expect.poll(() => page.evaluate(() => window.order)).toEqual(['file', 'inline', 'deferred']);
});

test('an image map tells the area', async () => {
  const picture = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";
  const page = await openZul(
    `<imagemap id="map" src="${picture}" width="100px" height="50px"><area id="left" coords="0,0,50,50"/></imagemap>`,
  );
  const events = await recordEvents(page, 'map', ['onClick'], ['area', 'x']);
  for (const x of [10, 80]) await page.locator('.z-imagemap').click({ position: { x, y: 10 } });
  expect(await events()).toEqual(['onClick left 10', 'onClick null 80']);
});

test('a timer repeats only while it is on a page', () => {
  vi.useFakeTimers();
  const timer = Object.assign(new Timer(100), { repeats: true });
  const listener = vi.fn();
  timer.addEventListener('onTimer', listener);
  vi.advanceTimersByTime(500);
  new Page().appendChild(timer);
  vi.advanceTimersByTime(250);
  timer.detach();
  expect([listener.mock.calls.length, vi.getTimerCount()]).toEqual([2, 0]);
});

test('an icon that is named at run time loads on first use', async () => {
  const page = await openZul('<button id="go" iconSclass="z-icon-${param.name}" label="Go"/>');
  await page.evaluate(() => (zul.page.getFellow('go').iconSclass = 'z-icon-rocket'));
  await expect
    .poll(() => page.locator('i').evaluate((icon) => getComputedStyle(icon, '::before').maskImage))
    .toContain('svg');
});

test('root components stand apart, and the lines of a heading do not overlap', async () => {
  const page = await openZul(
    '<zk xmlns:n="native"><textbox/><button label="Go"/><n:h1 style="font-size: 40px">Large</n:h1></zk>',
  );
  const field = await boxOf(page, '.z-textbox');
  expect((await boxOf(page, '.z-button')).x).toBeGreaterThan(field.x + field.width + 2);
  expect((await boxOf(page, 'h1')).height).toBeGreaterThan(40);
});
