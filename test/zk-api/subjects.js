// What the sweep calls methods on. Each call gets a new `c`, and `s` is the ID space around a component.
const items = (make) => ['one', 'two', 'three'].map(make).join('');

/** Markup for components that belong together. The one to call has its tag as its id, and `item` is an argument. */
const FAMILIES = [
  `<listbox id="listbox"><auxhead id="auxhead"><auxheader id="auxheader" label="All"/></auxhead>
    <listhead id="listhead"><listheader label="Name" id="listheader" sort="auto"/><listheader label="Size"/></listhead>
    <listitem id="listitem" value="p"><listcell id="listcell" label="pear"/><listcell label="1"/></listitem>
    <listitem id="item" label="fig" value="f"/><listitem label="plum" selected="true"/>
    <listfoot id="listfoot"><listfooter id="listfooter" label="End"/></listfoot></listbox>`,
  `<grid id="grid"><frozen id="frozen"/><columns id="columns"><column id="column" label="Name" sort="auto"/><column label="Size"/></columns>
    <rows id="rows"><row id="row"><label value="pear"/><cell id="cell"/></row><row id="item"><label value="fig"/><label value="2"/></row></rows>
    <foot id="foot"><footer id="footer" label="End"/></foot></grid>`,
  `<tree id="tree"><treecols id="treecols"><treecol id="treecol" label="Name" sort="auto"/></treecols><treechildren id="treechildren">
    <treeitem id="treeitem"><treerow id="treerow"><treecell id="treecell" label="pear"/></treerow>
      <treechildren><treeitem id="item" label="seed"/><treeitem label="peel"/></treechildren></treeitem>
    <treeitem label="fig" selected="true"/></treechildren><treefoot id="treefoot"><treefooter id="treefooter"/></treefoot></tree>`,
  `<tabbox id="tabbox"><tabs id="tabs"><tab id="tab" label="A"/><tab id="item" label="B"/></tabs>
    <tabpanels id="tabpanels"><tabpanel id="tabpanel"/><tabpanel id="second"/></tabpanels></tabbox>`,
  `<combobox id="combobox"><comboitem id="comboitem" label="pear"/><comboitem id="item" label="fig"/></combobox>`,
  `<radiogroup id="radiogroup"><radio id="radio" label="pear"/><radio id="item" label="fig" value="f"/></radiogroup>`,
  `<borderlayout id="borderlayout"><north id="north"/><south id="south"/><west id="west"/><east id="east"/><center id="center"/></borderlayout>`,
  `<menubar id="menubar"><menu id="menu" label="File"><menupopup id="menupopup"><menuitem id="menuitem" label="Open"/>
    <menuseparator id="menuseparator"/></menupopup></menu></menubar>`,
  `<panel id="panel"><caption id="caption" label="Top"/><toolbar id="toolbar"><toolbarbutton id="toolbarbutton"/></toolbar><panelchildren id="panelchildren"/></panel>`,
  `<bandbox id="bandbox"><bandpopup id="bandpopup"/></bandbox>`,
  `<hbox id="hbox"><div/><splitter id="splitter"/><div/></hbox>`,
  `<absolutelayout id="absolutelayout"><absolutechildren id="absolutechildren"/></absolutelayout>`,
  `<anchorlayout id="anchorlayout"><anchorchildren id="anchorchildren"/></anchorlayout>`,
  `<imagemap id="imagemap"><area id="area" coords="0,0,5,5"/></imagemap>`,
  `<audio id="audio"><track id="track"/></audio>`,
  `<window id="window" title="Pears">${items((id) => `<label id="${id}" value="${id}"/>`)}</window>`,
  `<div id="div"><label id="item"/><label id="two"/></div>`,
  `<paging id="paging" totalSize="95" pageSize="10"/>`,
  `<textbox id="textbox" value="pear"/>`,
  `<calendar id="calendar" value="\${day}"/>`,
  `<timer id="timer" running="false"/>`,
  ...`a box button checkbox combobutton datebox decimalbox doublebox doublespinner fileupload groupbox hlayout html idspace
    iframe image include inputgroup intbox label longbox popup progressmeter rating script selectbox separator slider space span
    spinner style timebox vbox vlayout`
    .split(/\s+/)
    .map((tag) => `<${tag} id="${tag}"/>`),
];

const capitalized = (name) => name[0].toUpperCase() + name.slice(1);

const components = FAMILIES.flatMap((markup) =>
  [...markup.matchAll(/<(\w+)[^>]* id="\1"/g)].map(([, tag]) => ({
    name: capitalized(tag),
    package: 'zul',
    markup,
    make: `(org.zkoss.zul.${capitalized(tag)}) s.getFellow("${tag}")`,
  })),
);

const FRUIT = 'new String[] {"pear", "fig", "plum"}';
const node = (data, ...children) =>
  `new DefaultTreeNode("${data}"${children.length ? `, new DefaultTreeNode[] {${children.join(', ')}}` : ''})`;
const TREE = node('root', node('pear', node('seed'), node('peel')), node('fig'));
const listState = 'c.getSize() + " " + c.getElementAt(0) + " " + show(c.getSelection())';

/** `state` is shown after each call, since these methods are called for what they change. */
const models = [
  ['ListModelList', `new ListModelList(${FRUIT})`, 'show(c.getInnerList()) + show(c.getSelection())'],
  ['ListModelArray', `new ListModelArray(${FRUIT})`, listState],
  [
    'ListModelSet',
    `new ListModelSet(new LinkedHashSet(Arrays.asList(${FRUIT})))`,
    'show(c.getInnerSet()) + show(c.getSelection())',
  ],
  ['ListModelMap', 'new ListModelMap(stock())', 'show(c.getInnerMap())'],
  ['SimpleListModel', `new SimpleListModel(${FRUIT})`, listState],
  ['DefaultTreeModel', `new DefaultTreeModel(${TREE})`, 'c.getOpenCount() + " " + c.getSelectionCount()'],
  ['DefaultTreeNode', `(DefaultTreeNode) ${TREE}.getChildAt(0)`, 'c.getChildCount()'],
  [
    'SimpleGroupsModel',
    `new SimpleGroupsModel(new String[][] {{"pear", "fig"}, {"leek", "kale"}}, new String[] {"Fruit", "Greens"})`,
    'c.getChild(0, 0) + " " + c.isGroupOpened(1)',
  ],
  [
    'GroupsModelArray',
    `new GroupsModelArray(new String[] {"pear", "fig", "pear", "fig"}, byText())`,
    'c.getChild(0, 0) + " " + c.isGroupOpened(1)',
  ],
  ['SimpleCategoryModel', 'categories()', 'show(c.getSeries()) + show(c.getCategories())'],
  ['SimplePieModel', 'slices()', 'show(c.getCategories())'],
  ['SimpleXYModel', 'points()', 'show(c.getSeries())'],
  ['SimpleConstraint', 'new SimpleConstraint("no empty")'],
  ['FieldComparator', 'new FieldComparator("label", true)'],
].map(([name, make, state]) => ({ name, package: 'zul', make, state }));

const ITEM = 's.getFellow("item")';
const events = [
  ['zk.ui.event', 'Event', `"onGo", ${ITEM}, "fig"`],
  ['zk.ui.event', 'MouseEvent', `"onClick", ${ITEM}, 3, 4, 30, 40, MouseEvent.CTRL_KEY`],
  ['zk.ui.event', 'KeyEvent', `"onCtrlKey", ${ITEM}, 65, true, false, false, ${ITEM}`],
  ['zk.ui.event', 'InputEvent', `"onChange", ${ITEM}, "fig", "pear"`],
  ['zk.ui.event', 'CheckEvent', `"onCheck", ${ITEM}, Boolean.TRUE`],
  ['zk.ui.event', 'OpenEvent', `"onOpen", ${ITEM}, true, ${ITEM}, "fig"`],
  [
    'zk.ui.event',
    'SelectEvent',
    `"onSelect", s.getFellow("listbox"), Collections.singleton(${ITEM}), ${ITEM}`,
  ],
  ['zk.ui.event', 'DropEvent', `"onDrop", s.getFellow("listitem"), ${ITEM}, 3, 4, 30, 40, 0`],
  ['zk.ui.event', 'ForwardEvent', `"onGo", ${ITEM}, new Event("onClick"), "fig"`],
  ['zk.ui.event', 'CreateEvent', `"onCreate", ${ITEM}, stock()`],
  ['zk.ui.event', 'ScrollEvent', `"onScroll", ${ITEM}, 7`],
  ['zk.ui.event', 'SortEvent', `"onSort", ${ITEM}, true`],
  ['zk.ui.event', 'MoveEvent', `"onMove", ${ITEM}, "3px", "4px", 0`],
  ['zk.ui.event', 'SizeEvent', `"onSize", ${ITEM}, "30px", "40px", 0`],
  ['zk.ui.event', 'AfterSizeEvent', `"onAfterSize", ${ITEM}, 30, 40`],
  ['zk.ui.event', 'MaximizeEvent', `"onMaximize", ${ITEM}, "3px", "4px", "30px", "40px", true`],
  ['zk.ui.event', 'MinimizeEvent', `"onMinimize", ${ITEM}, "3px", "4px", "30px", "40px", true`],
  ['zk.ui.event', 'SelectionEvent', `"onSelection", ${ITEM}, 1, 3, "ea"`],
  ['zk.ui.event', 'ErrorEvent', `"onError", ${ITEM}, "fig", "pear", "Not a pear"`],
  ['zk.ui.event', 'BookmarkEvent', `"onBookmarkChange", "fig"`],
  ['zk.ui.event', 'FulfillEvent', `"onFulfill", ${ITEM}, new Event("onClick")`],
  ['zul.event', 'PagingEvent', `"onPaging", new Paging(50, 10), 2`],
  ['zul.event', 'ListDataEvent', `new ListModelList(${FRUIT}), ListDataEvent.INTERVAL_ADDED, 1, 2`],
  [
    'zul.event',
    'TreeDataEvent',
    `new DefaultTreeModel(${TREE}), TreeDataEvent.INTERVAL_ADDED, new int[] {0}, 1, 2`,
  ],
].map(([where, name, args]) => ({ name, package: where, markup: FAMILIES[0], make: `new ${name}(${args})` }));

const VIEW = `<div id="div" viewModel="@id('vm') @init(stock)"><label id="item" value="@load(vm.pear)"/></div>`;
const context = [
  { name: 'Page', package: 'zk.ui', markup: '<label id="item"/>', make: 's.getPage()' },
  { name: 'Desktop', package: 'zk.ui', markup: '<label id="item"/>', make: 's.getDesktop()' },
  { name: 'Execution', package: 'zk.ui', markup: '<label id="item"/>', make: 'Executions.getCurrent()' },
  { name: 'Session', package: 'zk.ui', make: 'Sessions.getCurrent()' },
  {
    name: 'Binder',
    package: 'bind',
    markup: VIEW,
    make: '(Binder) s.getFellow("div").getAttribute("binder")',
  },
];

export const subjects = [...context, ...components, ...models, ...events];
