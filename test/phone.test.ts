import { expect, test } from 'vitest';
import { openZul } from './browser.js';

const PHONE = { viewport: { width: 390, height: 760 } };
const OPT_OUT = '<custom-attributes org.zkoss.zkmax.tablet.ui.disabled="true"/>';
const boxOf = (page, selector) => page.locator(selector).first().boundingBox();
const widthOf = async (page, selector) => (await boxOf(page, selector)).width;
const isPageWide = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

const shell = (extra = '') => `<borderlayout>${extra}
  <west id="west" title="Folders" size="200px" collapsible="true" splittable="true"><navbar orient="vertical"><navitem label="Inbox"/></navbar></west>
  <center><button label="Details" onClick="east.setOpen(true)"/></center>
  <east id="east" size="200px" open="false" collapsible="true">The details</east>
</borderlayout>`;

test('the sides of a borderlayout are drawers on a phone, and regions again on a desk', async () => {
  const page = await openZul(shell(), {}, PHONE);
  const [opener, item] = [page.getByRole('button', { name: 'Folders' }), page.getByText('Inbox')];
  expect([await widthOf(page, '.z-center'), await item.isVisible()]).toEqual([374, false]);
  await opener.click();
  await item.click();
  await item.waitFor({ state: 'hidden' });
  await opener.press('Enter');
  await page.keyboard.press('Escape');
  await expect
    .poll(() => opener.evaluate((button) => [button.ariaExpanded, button.matches(':focus')]))
    .toEqual(['false', true]);

  await page.getByRole('button', { name: 'Details' }).click();
  await page.getByText('The details').waitFor();
  await page.mouse.click(15, 400);
  await page.getByText('The details').waitFor({ state: 'hidden' });

  await page.setViewportSize({ width: 1280, height: 760 });
  await expect.poll(() => widthOf(page, '.z-west')).toBe(200);
  const [bar, body] = [await boxOf(page, '.z-navbar'), await boxOf(page, '.z-west-body')];
  expect(bar).toEqual(body);
  expect(await page.locator('.z-west :is(.z-tool, .z-split-grip):visible').count()).toBe(1);
});

test('a page that opts out keeps its desktop layout', async () => {
  const page = await openZul(shell(OPT_OUT), {}, PHONE);
  expect([await widthOf(page, '.z-west'), await page.locator('.z-phone').count()]).toEqual([200, 0]);
});

test('tables scroll inside themselves, forms stack, rows wrap, and pagers and dialogs fit', async () => {
  const columns = ['Name', 'Street', 'Town', 'Country', 'Phone', 'Notes'];
  const page = await openZul(
    `<window width="900px">
      <listbox mold="paging" pageSize="1"><listhead>${columns.map((name) => `<listheader label="${name}"/>`).join('')}</listhead>
        <listitem forEach="1,2,3">${columns.map(() => '<listcell label="Kensington"/>').join('')}</listitem></listbox>
      <paging sclass="numbers" mold="os" totalSize="100000" activePage="2500" detailed="true"/>
      <grid sclass="form"><columns><column width="200px"/><column/></columns><rows><row>Surname <textbox/></row></rows></grid>
      <hlayout><button forEach="1,2,3,4,5,6" label="Action \${each}"/></hlayout>
      <window id="dialog" title="Wide" mode="modal" width="30%" visible="false"><datebox/></window>
    </window>`,
    {},
    PHONE,
  );
  const scrolls = (element) => element.scrollWidth > element.clientWidth;
  expect([
    await isPageWide(page),
    await page.locator('.z-listbox-body').evaluate(scrolls),
    await page.locator('.z-listcell-content').first().evaluate(scrolls),
  ]).toEqual([false, true, false]);
  for (const pager of await page.locator('.z-paging').all())
    expect([(await pager.boundingBox()).height < 45, await pager.evaluate(scrolls)]).toEqual([true, false]);
  const [label, field] = [await boxOf(page, '.form .z-label'), await boxOf(page, '.form input')];
  expect([field.y > label.y + 15, field.x, field.width > 300]).toEqual([true, label.x, true]);
  const last = await page.getByText('Action 6').boundingBox();
  expect(last.x + last.width).toBeLessThan(390);

  await page.evaluate(() => (zul.page.query('window window').visible = true));
  await page.locator('.z-datebox button').click();
  await page.locator('.z-calendar, .z-datebox-popup').first().waitFor();
  expect(await boxOf(page, '.z-window-modal')).toMatchObject({ x: 8, width: 374 });
  await expect
    .poll(async () => {
      const { x, width } = await boxOf(page, '.z-dropdown');
      return x >= 0 && x + width <= 390;
    })
    .toBe(true);
});

test('a responsive grid is cards, as many side by side as its width asks for', async () => {
  const page = await openZul(
    `<zk><label id="mode"/><grid responsive="stacking" responsiveColumns="sm-1 md-2 lg-none" onResponsiveModeChange="mode.setValue((String) event.getData())">
      <columns><column label="Name"/><column label="Town"/><column label="Notes" responsiveVisible="false"/></columns>
      <rows><row forEach="Ann,Bob"><label value="\${each}"/><label value="Bath"/><label value="Late"/></row></rows></grid></zk>`,
    {},
    PHONE,
  );
  const look = async () => {
    const [ann, town, bob] = await Promise.all(
      ['Ann', 'Bath', 'Bob'].map((text) => page.getByText(text).first().boundingBox()),
    );
    return [
      await page.textContent('.z-label'),
      town.y > ann.y,
      bob.y === ann.y,
      await page.getByText('Late').first().isVisible(),
    ];
  };
  await expect.poll(look).toEqual(['stacking', true, false, false]);
  expect(
    await page
      .locator('td')
      .nth(1)
      .evaluate((cell) => getComputedStyle(cell, '::before').content),
  ).toBe('"Town"');
  await page.setViewportSize({ width: 800, height: 760 });
  await expect.poll(look).toEqual(['stacking', true, true, false]);
  await page.setViewportSize({ width: 1100, height: 760 });
  await expect.poll(look).toEqual(['table', false, false, true]);
});
