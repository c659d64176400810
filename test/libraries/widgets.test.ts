import { expect, test } from 'vitest';
import { expectErrors } from '../browser.js';
import { drag, middleOf, openSample } from './samples.js';

test('a chart that starts hidden fills its box, follows its model, and reports clicks', async () => {
  const page = await openSample(`<div id="box" width="400px" visible="false">
    <zscript>CategoryModel model = new SimpleCategoryModel(); model.setValue("2024", "Q1", new Integer(20));
      java.awt.Font font = new java.awt.Font("Serif", java.awt.Font.BOLD, 19);</zscript>
    <chart id="it" type="bar" hflex="1" legendFont="\${font}" model="\${model}"
      onClick='out.setValue(event.getAreaComponent().getAttribute("category") + "/" + self.getFellow(event.getArea()).getTooltiptext())'/>
    <label id="out"/></div>`);
  await page.evaluate(() => {
    $('box').visible = true;
    $('it').areaListener = { onRender: (area, { value }) => (area.tooltiptext = `${value} crates`) };
  });
  await expect.poll(() => page.locator('.z-chart svg').getAttribute('width')).toBe('400');
  expect(await page.locator('text', { hasText: '2024' }).getAttribute('style')).toMatch(/19px.*serif.*bold/);
  await page.mouse.click(220, 120);
  await page.getByText('Q1/20 crates').waitFor();
  const tooltip = page.locator('.z-chart div[style*="z-index"]:visible');
  await tooltip.waitFor();
  await page.evaluate(() => ($('it').showTooltiptext = false));
  await page.mouse.move(221, 125);
  await tooltip.waitFor({ state: 'hidden' });
  await page.evaluate(() => $('it').model.setValue('2024', '<b>Q2</b>', 5));
  await page.locator('.z-chart svg').getByText('<b>Q2</b>').waitFor();
  await page.evaluate(() => $('it').model.clear());
  await page.getByText('No data').waitFor();
  await page.evaluate(() => ($('it').type = 'dial'));
  await page.getByText('needs a DialModel').waitFor();
  const instance = await page.evaluate(async () => {
    const stage = $('it').element.firstChild;
    $('it').detach();
    await Promise.resolve();
    return stage.getAttribute('_echarts_instance_');
  });
  expect(instance).toBe('');
});

test('a time plot shows values, and a timeline reports its events and a file that is missing', async () => {
  const page = await openSample(`<zk>
    <timeplot><plotinfo id="plot" showValues="true"/></timeplot>
    <timeline><bandinfo id="band" date="2025-06-01" eventSourceUrl="events.xml"/></timeline></zk>`);
  await page.evaluate(() => {
    $('plot').dataModel = [
      new zul.runtime.PlotData(new Date(0), 123),
      new zul.runtime.PlotData(new Date(9e9), 7),
    ];
    note('band', 'onOccurEventSelect', (event) => event.occurEvent.description);
  });
  await page.locator('.z-timeplot').hover({ position: { x: 200, y: 100 } });
  await page.locator('.z-timeplot span').getByText('123').waitFor();
  await page.getByText('Thinning').click();
  await expect.poll(page.log).toEqual(['Small fruit is removed.']);
  expectErrors();
  await page.evaluate(() => ($('band').eventSourceUrl = 'none.xml'));
  await page.getByText('none.xml could not be loaded').waitFor();
});

test('a map loads its tiles, and tells of what the user does', async () => {
  const page = await openSample(`<zk><zscript language="typescript">const options = { maxZoom: 6 };</zscript>
    <gmaps id="it" tileUrl="tile.svg?{type}/{z}" lat="0" lng="0" zoom="5" extraMapOptions="\${options}"
      hybrid="false" showZoomCtrl="false" doubleClickZoom="false" scrollWheelZoom="false">
    <gmarker id="pin" lat="0" lng="0" title="Pin" draggingEnabled="true" content="&lt;b onclick='1'>Here&lt;/b>"/>
    <gmarker lat="1" lng="9" title="Near" minzoom="6"/></gmaps></zk>`);
  await page.evaluate(() => {
    note('it', 'onMapClick', (event) => event.reference.id);
    note('it', 'onMapZoom', (event) => event.zoom);
    note('pin', 'onMapDrop', (event) => Math.round(event.lng));
  });
  await page.locator('.leaflet-tile-loaded[src$="normal/5"]').first().waitFor();
  expect(await page.locator('option').allTextContents()).toEqual(['Map', 'Terrain']);
  expect(await page.locator('.leaflet-control-zoom, [title=Near]').count()).toBe(0);
  await page.getByTitle('Pin').click();
  await expect.poll(() => page.locator('.z-ginfo').innerHTML()).toBe('<b>Here</b>');
  expect(await page.evaluate(() => $('it').selectedItem.id)).toBe('pin');
  const [x, y] = await middleOf(page.getByTitle('Pin'));
  await drag(page, [x, y], [x + 91, y]);
  await page.mouse.dblclick(200, 200);
  await page.mouse.wheel(0, 300);
  await page.evaluate(() => ($('it').showLargeCtrl = true));
  await page.getByTitle('Zoom in').click();
  await page.getByTitle('Near').waitFor();
  expect(await page.getByTitle('Zoom in').getAttribute('aria-disabled')).toBe('true');
  expect(await page.log()).toEqual(['pin', 4, 'it', 'it', 6]);
});

test('an editor saves through a binding, and lets no script in', async () => {
  const page = await openSample(`<zk><zscript language="typescript"><![CDATA[
      class Notes { text = '<p>One <img src="hills.svg" onload="document.title=1"><a href="javascript:1">link</a></p>'; }
    ]]></zscript>
    <div viewModel="@id('vm') @init(Notes)"><ckeditor value="@bind(vm.text)"/><button label="Away"/><label value="@load(vm.text)"/></div></zk>`);
  expect(await page.locator('.ql-editor').innerHTML()).not.toMatch(/onload|javascript/);
  await page.locator('.ql-editor').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type(' and two');
  await page.keyboard.press('Tab');
  await expect
    .poll(() => page.locator('.z-label').textContent())
    .toBe('<p>One <img src="hills.svg">link and two</p>');
});

test('a PDF that starts hidden shows its text, and turns its pages', async () => {
  const page = await openSample(
    '<pdfviewer id="it" src="report.pdf" visible="false" zoom="fit-page-width"/>',
  );
  await page.evaluate(() => {
    note('it', 'onPaging', (event) => event.activePage);
    $('it').visible = true;
  });
  await page.getByText('Orchard report').waitFor();
  expect((await page.locator('.page').first().boundingBox()).width).toBeGreaterThan(1100);
  await page.getByTitle('Next page').click();
  await page.getByText('Plant more quinces.').waitFor();
  expect(await page.log()).toEqual([1]);
  expect(page.workers()).toHaveLength(1);
  await page.evaluate(() => $('it').detach());
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a report is asked for with its parameters', async () => {
  const page = await openSample('<jasperreport id="it" url="hills.svg" src="/sales.jasper" type="html"/>');
  await page.evaluate(() => ($('it').parameters = new Map([['who', 'A & B']])));
  expect(await page.locator('iframe').getAttribute('src')).toBe(
    'hills.svg?src=%2Fsales.jasper&type=html&exportName=report&param.who=A+%26+B',
  );
});

test('a Flash movie is loaded with its settings', async () => {
  const page = await openSample(
    '<flash src="red.swf" autoplay="false" bgcolor="#00ff00" quality="low" wmode="opaque"/>',
  );
  const read = () =>
    page
      .locator('ruffle-player')
      .evaluate((player) => ({ ...player.ruffle().metadata, ...player.ruffle().loadedConfig }));
  await expect.poll(read).toMatchObject({
    width: 550,
    numFrames: 1,
    autoplay: 'off',
    backgroundColor: '#00ff00',
    quality: 'low',
    wmode: 'opaque',
  });
});

test('a golden layout follows its areas, and its panels dock and close', async () => {
  const page = await openSample(`<goldenlayout id="it" width="902px" areas="A B B&#10;A C C">
    <goldenpanel id="a" area="A" title="First"/><goldenpanel id="b" area="B" title="Second"/><goldenpanel id="c" area="C" title="Third"/></goldenlayout>`);
  const widths = () =>
    page.locator('.z-goldenpanel').evaluateAll((panels) => panels.map((panel) => panel.offsetWidth));
  await expect.poll(widths).toEqual([300, 600, 600]);
  await page.evaluate(() => note('c', 'onPanelDrop'));
  await page.getByText('Third').dragTo(page.locator('.z-goldenpanel').first());
  await expect.poll(page.log).toEqual(['onPanelDrop']);
  await page.locator('.dv-tab', { hasText: 'Second' }).getByTitle('Close').click();
  await expect.poll(widths).toEqual([900]);
  expect(await page.evaluate(() => $('it').children.map((panel) => panel.id))).toEqual(['a', 'c']);
});

test('an organigram is opened and selected in by pointer and keys', async () => {
  const page =
    await openSample(`<organigram id="it"><orgchildren><orgitem label="Top" open="false"><orgchildren>
    <orgitem label="Left"/><orgitem label="Right"/></orgchildren></orgitem></orgchildren></organigram>`);
  await page.evaluate(() => note('it', 'onSelect', (event) => event.reference.label));
  await page.getByText('Top').click();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  expect(await page.log()).toEqual(['Top', 'Right']);
  expect(await page.locator('.z-orgitem-selected').allTextContents()).toEqual(['Right']);
});

test('an organigram follows a tree model, and binds its selection', async () => {
  const page = await openSample(`<zk><zscript language="typescript"><![CDATA[
      import { DefaultTreeModel, DefaultTreeNode } from 'zulc/runtime';
      class Staff {
        model = new DefaultTreeModel(new DefaultTreeNode('', [new DefaultTreeNode('Chief', [new DefaultTreeNode('Clerk')])]));
        chosen: DefaultTreeNode<string> | null = null;
      }
    ]]></zscript>
    <div viewModel="@id('vm') @init(Staff)"><label value="@load(vm.chosen.data)"/>
      <organigram id="it" model="@init(vm.model)" selectedItem="@bind(vm.chosen)">
        <template name="model"><orgitem label="@load(each.data)"/></template>
      </organigram></div></zk>`);
  const labels = () => page.locator('.z-orgnode').allTextContents();
  expect(await labels()).toEqual(['Chief']);
  await page.locator('.z-orgitem-toggle').click();
  await page.getByText('Clerk').click();
  expect(await page.locator('.z-label').textContent()).toBe('Clerk');
  await page.evaluate(
    () => void $('it').model.getChild($('it').model.root, 0).add(new zul.runtime.DefaultTreeNode('Cook')),
  );
  await expect.poll(labels).toEqual(['Chief', 'Clerk', 'Cook']);
  expect(await page.locator('.z-orgitem-selected').allTextContents()).toEqual(['Clerk']);
  expect(await page.evaluate(() => $('it').selectedItem.value.data)).toBe('Clerk');
});
