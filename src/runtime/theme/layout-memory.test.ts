import { expect, test } from 'vitest';
import { openZul } from '../../../test/browser.js';
import { boxOf, dragBy } from '../../../test/probes.js';

const PARTS = [
  '.z-window',
  '.z-west',
  '.first',
  '.second',
  '.upper',
  '.moved',
  '.stays',
  'th >> nth=0',
  'th >> nth=1',
];

test('all that the user dragged is there after a reload, and a reset puts it back', async () => {
  const page = await openZul(
    `<div width="900px">
      <borderlayout height="60px"><west size="20%" splittable="true"/><center/></borderlayout>
      <hbox height="40px">
        <div sclass="first" width="100px"/><splitter/><div sclass="second" width="100px"/><splitter/><div width="100px"/>
      </hbox>
      <splitlayout height="100px"><div sclass="upper" vflex="1"/><div vflex="1"/></splitlayout>
      <grid><columns sizable="true"><column label="A"/><column label="B" hflex="2"/><column label="C"/></columns></grid>
      <portallayout>
        <portalchildren width="50%"><panel sclass="moved" title="One"/><panel sclass="stays" title="Two"/></portalchildren>
        <portalchildren width="50%"><panel title="Three"/></portalchildren>
      </portallayout>
      <window title="Box" mode="overlapped" position="center" sizable="true" width="240px" height="120px"/>
      <zscript language="typescript">Preferences.rememberLayout(self);</zscript>
    </div>`,
    {},
    {},
  );
  const boxes = () => Promise.all(PARTS.map((part) => boxOf(page, part)));
  const reset = () => page.evaluate(() => zul.runtime.Preferences.reset());
  const dragAll = async () => {
    await dragBy(page, '.z-window-header', 60, 200);
    await dragBy(page, '.z-window [data-edge=se]', 30, 30);
    await dragBy(page, '.z-west-splitter', 50, 0);
    await dragBy(page, '.z-splitter >> nth=0', 30, 0);
    await dragBy(page, '.z-splitter >> nth=1', 50, 0);
    await dragBy(page, '.z-splitlayout-splitter', 0, -20);
    await dragBy(page, 'th >> nth=0 >> [class*=sizer]', -60, 0);
    await dragBy(page, '.moved .z-panel-header', 450, 0);
  };
  await page.locator('[data-edge=se]').waitFor();
  const original = await boxes();
  await dragAll();
  const dragged = await boxes();
  for (const [index, part] of PARTS.entries()) expect(dragged[index], part).not.toEqual(original[index]);

  const stored = await page.evaluate(() => localStorage.getItem('zulc.preferences'));
  await reset();
  await expect.poll(boxes).toEqual(original);
  await page.evaluate((text) => localStorage.setItem('zulc.preferences', text), stored);
  await page.reload();
  await expect.poll(boxes).toEqual(dragged);
});
