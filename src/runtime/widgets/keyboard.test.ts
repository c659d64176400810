import { expect, test } from 'vitest';
import { openInputs } from './input/input-driver.suite.js';

// Widgets whose own tests work them by keyboard are not repeated here.
const FRUIT = `<zscript language="typescript">
  const fruit = ['Apple', 'Pear', 'Plum'];
  const leaves = fruit.map((name) => new DefaultTreeNode(name));
  const kinds = new DefaultTreeModel(new DefaultTreeNode('', [new DefaultTreeNode('Fruit', leaves)]));
</zscript>`;
const MENU = '<menupopup><menuitem label="A"/><menuitem id="it" label="B"/></menupopup>';
const TREE = `<tree id="it"><treechildren>
  <treeitem label="A" open="false"><treechildren><treeitem label="B"/></treechildren></treeitem>
</treechildren></tree>`;

/** Markup, the keys to press after Tab has entered it, the event of `it`, and what holds of `it` then. */
const CASES = {
  button: ['<button id="it" label="A"/>', 'Space', 'onClick'],
  a: ['<a id="it" label="A"/>', 'Enter', 'onClick'],
  toolbar: [
    '<toolbar><toolbarbutton label="A"/><toolbarbutton id="it" label="B" mode="toggle"/></toolbar>',
    'ArrowRight Space',
    'onCheck',
    { checked: true },
  ],
  combobutton: [`<combobutton label="A">${MENU}</combobutton>`, 'ArrowDown ArrowDown Enter', 'onClick'],
  navbar: [
    '<navbar orient="vertical"><nav label="A"><navitem id="it" label="B"/></nav></navbar>',
    'Enter ArrowDown Enter',
    'onClick',
    { selected: true },
  ],
  stepbar: [
    '<stepbar id="it" linear="false"><step title="A"/><step title="B"/></stepbar>',
    'Tab Enter',
    'onChange',
    { activeIndex: 1 },
  ],
  checkbox: ['<checkbox id="it" label="A"/>', 'Space', 'onCheck', { checked: true }],
  switch: ['<checkbox id="it" label="A" mold="switch"/>', 'Space', 'onCheck', { checked: true }],
  selectbox: ['<selectbox id="it" model="${fruit}"/>', 'End', 'onSelect', { selectedIndex: 2 }],
  searchbox: [
    '<searchbox id="it" model="${fruit}"/>',
    'Enter l u Enter',
    'onSelect',
    { selectedItem: 'Plum' },
  ],
  cascader: [
    '<cascader id="it" model="${kinds}"/>',
    'Enter ArrowDown ArrowRight Enter',
    'onSelect',
    { opened: false },
  ],
  bandbox: [
    '<bandbox><bandpopup><button id="it" label="A"/></bandpopup></bandbox>',
    'Alt+ArrowDown Tab Enter',
    'onClick',
  ],
  colorbox: ['<colorbox id="it"/>', 'Enter ArrowRight ArrowDown Enter', 'onChange'],
  spinner: ['<spinner id="it" value="1"/>', 'ArrowUp Tab', 'onChange', { value: 2 }],
  timebox: [
    '<timebox id="it" format="HH:mm" text="09:30"/>',
    'Home ArrowUp Tab',
    'onChange',
    { text: '10:30' },
  ],
  timepicker: ['<timepicker id="it"/>', 'Alt+ArrowDown ArrowDown Enter Tab', 'onChange'],
  rating: ['<rating id="it" rating="2"/>', 'ArrowRight', 'onChange', { rating: 3 }],
  rangeslider: [
    '<rangeslider id="it" startValue="20" endValue="60"/>',
    'Tab ArrowRight',
    'onRangeValueChange',
    { endValue: 61 },
  ],
  multislider: [
    '<multislider><sliderbuttons id="it" startValue="20" endValue="60"/></multislider>',
    'ArrowLeft',
    'onRangeValueChange',
    { startValue: 19 },
  ],
  groupbox: ['<groupbox id="it" title="A">B</groupbox>', 'Enter', 'onOpen', { opened: false }],
  panel: [
    '<panel id="it" title="A" collapsible="true"><panelchildren>B</panelchildren></panel>',
    'Enter',
    'onOpen',
    { opened: false },
  ],
  drawer: [
    '<button label="A" onClick="it.open()"/><drawer id="it">B</drawer>',
    'Enter Escape',
    'onOpen',
    { visible: false },
  ],
  splitter: [
    '<hbox width="300px"><div>A</div><splitter id="it" collapse="before"/><div>B</div></hbox>',
    'Enter',
    'onOpen',
    { opened: false },
  ],
  portallayout: [
    `<portallayout id="it"><portalchildren>
      <panel title="A" collapsible="true"><panelchildren/></panel>
    </portalchildren><portalchildren/></portallayout>`,
    'Alt+ArrowRight',
    'onPortalMove',
  ],
  paging: [
    '<paging id="it" totalSize="90" pageSize="10"/>',
    'Control+A 3 Enter',
    'onPaging',
    { activePage: 2 },
  ],
  column: [
    '<grid><columns><column id="it" label="A" sort="auto"/></columns><rows/></grid>',
    'Tab Enter',
    'onSort',
    { sortDirection: 'ascending' },
  ],
  detail: [
    '<grid><rows><row><detail id="it">A</detail></row></rows></grid>',
    'Enter',
    'onOpen',
    { opened: true },
  ],
  group: [
    '<grid><rows><group id="it" label="A"/><row>B</row></rows></grid>',
    'Enter',
    'onOpen',
    { opened: false },
  ],
  tree: [TREE, 'ArrowDown ArrowRight ArrowDown', 'onSelect', { 'selectedItem.label': 'B' }],
  doublespinner: [
    '<doublespinner id="it" value="1" step="0.5"/>',
    'ArrowDown Tab',
    'onChange',
    { value: 0.5 },
  ],
  imagemap: [
    `<imagemap id="it" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E" width="40px" height="40px">
      <area coords="0,0,20,20" tooltiptext="A"/>
    </imagemap>`,
    'Enter',
    'onClick',
  ],
  coachmark: [
    '<button id="aim" label="A" onClick="it.open()"/><coachmark id="it" target="aim" visible="false">B</coachmark>',
    'Enter Escape',
    'onOpen',
    { visible: false },
  ],
  fisheyebar: [
    '<fisheyebar><fisheye label="A"/><fisheye id="it" label="B"/></fisheyebar>',
    'Tab Enter',
    'onClick',
  ],
};

test('each widget is reached with Tab, shows its focus, and is worked by keys alone', async () => {
  const cases = Object.entries(CASES);
  const spaces = cases.map(([name, [markup]]) => `<idspace id="${name}" visible="false">${markup}</idspace>`);
  const page = await openInputs(`${FRUIT}<button id="start" label="Start"/>${spaces.join('')}`);
  for (const [name, [, keys, event, state = {}]] of cases) {
    await page.evaluate(
      ([id, eventName]) => {
        globalThis.it = $(id).getFellow('it');
        it.addEventListener(eventName, () => log.push(id));
        $(id).visible = true;
        $('start').focus();
      },
      [name, event],
    );
    await page.keys('Tab');
    expect.soft(await page.evaluate(isFocusShown), `focus of ${name}`).toBe(true);
    await page.keys(...keys.split(' '));
    expect.soft(await page.heard(), `${event} of ${name}`).toContain(name);
    for (const [path, value] of Object.entries(state)) {
      const read = (steps) => steps.reduce((object, step) => object?.[step], it);
      expect.soft(await page.evaluate(read, path.split('.')), `${path} of ${name}`).toBe(value);
    }
    await page.evaluate((id) => $(id).detach(), name);
  }
});

/** The ring may be on the control, on the field around it, or on its current row. */
function isFocusShown() {
  const control = document.activeElement;
  return (
    control.closest('.z-idspace') !== null &&
    [
      control,
      control.parentElement,
      control.closest('.z-mesh') ?? control,
      ...control.querySelectorAll('*'),
    ].some((element) => getComputedStyle(element).outlineStyle !== 'none')
  );
}

test('a submenu of a right-to-left page opens with the left arrow, to the left', async () => {
  const page = await openInputs(`<menubar ca:dir="rtl"><menu label="A"><menupopup>
    <menu label="B"><menupopup><menuitem label="C"/></menupopup></menu>
  </menupopup></menu></menubar>`);
  await page.addStyleTag({ content: 'body { margin-inline: 400px }' });
  await page.keys('Tab', 'ArrowDown', 'ArrowLeft');
  const left = async (text) => (await page.getByText(text, { exact: true }).boundingBox()).x;
  await expect.poll(async () => (await left('C')) < (await left('B'))).toBe(true);
});

test('Delete closes a tab of a golden layout, if it is closable', async () => {
  const page = await openInputs(`<goldenlayout height="200px" areas="A B">
    <goldenpanel id="kept" area="A" title="Kept" closable="false"/><goldenpanel area="B" title="Spare"/>
  </goldenlayout>`);
  for (const name of ['Kept', 'Spare']) await page.getByRole('tab', { name }).press('Delete');
  await expect.poll(() => page.getByRole('tab').allInnerTexts()).toEqual(['Kept']);
  expect(await page.evaluate(() => $('kept').parent.children.length)).toBe(1);
  await expect.poll(() => page.locator(':focus').innerText()).toBe('Kept');
});
