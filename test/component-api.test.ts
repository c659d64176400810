import { expect, test } from 'vitest';
import { compile } from '../dist/src/index.js';
import { openZul } from './browser.js';

test('Java reaches the rarer and the older methods of components, pages and utilities', async () => {
  const page = await openZul(`<window id="win">
    <listbox id="list"><listitem selected="true"><listcell>text</listcell></listitem></listbox>
    <tree><treechildren id="top">
      <treeitem label="a"><treechildren><treeitem label="b"/></treechildren></treeitem>
      <treeitem label="c" open="false"><treechildren><treeitem label="d"/></treechildren></treeitem>
    </treechildren></tree>
    <listbox id="pairs"/>
    <popup id="tip">A tip</popup>
    <button id="more" label="More"/>
    <vlayout id="out" sclass="out"/>
    <zscript><![CDATA[
      import org.zkoss.json.*;
      void say(Object value) { new Label(String.valueOf(value)).setParent(out); }
      class Clicks extends GenericEventListener {
        public void onClick(Event event) { say("clicked"); }
      }
      say(list.getSelectedItemApi().getFirstChild().getFirstChild().getValue());
      say(top.getVisibleItemCount());
      list.setVariable("shared", 5, true);
      say(more.getVariable("shared", false) + " " + more.hasAttributeOrFellow("list", false));
      say(page.getFirstRoot().getId());
      more.setClientDataAttribute("role", "menu");
      say(more.getClientDataAttribute("role"));
      say(desktop.getComponentByUuid(more.getUuid()).getLabel());
      JSONObject json = (JSONObject) JSONValue.parse("{\\"a\\": [1, 2]}");
      json.put("b", "x");
      say(json.toJSONString() + json + ((JSONArray) json.get("a")).size() + new JSONArray());
      more.setPopupAttributes(tip, "after_start", null, null, null);
      new Clicks().bindComponent(more);
      pairs.setModel(new ListModelArray(new String[][] { { "k", "v" } }));
    ]]></zscript>
  </window>`);
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByText('A tip').waitFor();
  await page.getByText('[k, v]').waitFor();
  expect(await page.locator('.out .z-label').allTextContents()).toEqual([
    'text',
    '3',
    '5 true',
    'win',
    'menu',
    'More',
    '{"a":[1,2],"b":"x"}{"a":[1,2],"b":"x"}2[]',
    'clicked',
  ]);
});

test('grids of different lengths share one paging', async () => {
  const grid = (items) =>
    `<grid mold="paging" paginal="\${pages}"><rows><row forEach="${items}">\${each}</row></rows></grid>`;
  const page = await openZul(
    `<zk><paging id="pages" pageSize="2"/>${grid('a,b,c,d,e')}${grid('x,y,z')}</zk>`,
  );
  const shown = () => expect.poll(() => page.locator('.z-row').allTextContents());
  await shown().toEqual(['a', 'b', 'x', 'y']);
  await page.locator('.z-paging-next').click();
  await shown().toEqual(['c', 'd', 'z']);
  await page.locator('.z-paging-next').click();
  await shown().toEqual(['e']);
});

test.each([
  ['org.zkoss.gmaps.MapitemRenderer', 'public Mapitem newMapitem(Object data) { return new Gmarker(); }'],
  [
    'org.zkoss.zkmax.zul.MatrixComparatorProvider',
    'public Comparator getColumnComparator(int column) { return null; }',
  ],
])('Java can implement %s, which TypeScript knows as a function or an object', async (name, method) => {
  const { diagnostics } = await compile(
    `<zscript>import org.zkoss.gmaps.*; Object made = new ${name}() { ${method} };</zscript>`,
  );
  expect(diagnostics).toEqual([]);
});
