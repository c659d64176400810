// Turns a method's signature into a call with ordinary arguments.

/** Texts that a setter accepts, by a pattern of `Class.property`. Any other takes "fig". */
const TEXTS = [
  [/Tabbox\.Orient/, 'left'],
  [/Orient$/, 'vertical'],
  [/Dir$/, 'reverse'],
  [/Valign$/, 'top'],
  [/(Align|Pack|Window\.Position)$/, 'center'],
  [/(Width|Height|Left|Top|Size|Spacing)$/, '120px'],
  [/(flex|Span|Spans|Coords|Widths|Heights)$/, '1'],
  [/Mold$/, 'default'],
  [/Border$/, 'none'],
  [/Constraint$/, 'no empty'],
  [/SortDirection$/, 'descending'],
  [/\.Sort$/, 'auto(label)'],
  [/Sort(A|De)scending$/, 'client'],
  [/PagingPosition$/, 'top'],
  [/Datebox\.Format$/, 'yyyy/MM/dd'],
  [/Timebox\.Format$/, 'HH:mm'],
  [/Format$/, '0.00'],
  [/(TimeZone|TimeZones)$/, 'Asia/Tokyo'],
  [/Locale$/, 'de_DE'],
  [/RoundingMode$/, 'UP'],
  [/Textbox\.Type|Combobox\.Type|Bandbox\.Type/, 'password'],
  [/Button\.Type|Combobutton\.Type|Fileupload\.Type|Toolbarbutton\.Type/, 'submit'],
  [/Window\.Mode/, 'overlapped'],
  [/Toolbarbutton\.Mode/, 'toggle'],
  [/Include\.Mode/, 'defer'],
  [/Slider\.Mode/, 'decimal'],
  [/Collapse$/, 'before'],
  [/Shape$/, 'circle'],
  [/Margins$|margins$/, '1,2,3,4'],
  [/CtrlKeys$/, '^s'],
  [/Draggable$|Droppable$|Upload$|Autodisable$/, 'true'],
  [/Action$/, 'show: slideDown'],
  [/Kind$/, 'captions'],
  [/Preload$/, 'none'],
  [/Scrolling$/, 'no'],
  [/SelectLevel$/, 'month'],
  [/Style$/, 'color:red'],
  [/(Int|Long|Double|Decimal)box\.Text$|pinner\.Text$/, '12'],
  [/Datebox\.Text$/, 'Mar 4, 2021'],
  [/Timebox\.Text$/, '5:06:07 AM'],
  [/(Src|Image|Href)$/, ''],
];

const item = (type) => `(${type}) s.getFellow("item")`;
const VALUES = {
  boolean: 'true',
  Boolean: 'Boolean.TRUE',
  int: '1',
  Integer: 'Integer.valueOf(3)',
  long: '3L',
  Long: 'Long.valueOf(3)',
  double: '2.5',
  Double: 'Double.valueOf(2.5)',
  Number: '7',
  BigDecimal: 'new BigDecimal("2.50")',
  Object: '"fig"',
  Comparable: '"fig"',
  'int[]': 'new int[] {0}',
  'int[][]': 'new int[][] {{0}}',
  'Object[]': 'new Object[] {"fig"}',
  'String[]': 'null',
  Collection: 'Arrays.asList(new String[] {"fig"})',
  Map: 'stock()',
  Comparator: 'byText()',
  Date: 'new Date(1614834367000L)',
  TimeZone: 'TimeZone.getTimeZone("Asia/Tokyo")',
  Locale: 'Locale.GERMANY',
  LocalDate: 'LocalDate.of(2021, 3, 4)',
  LocalTime: 'LocalTime.of(5, 6, 7)',
  LocalDateTime: 'LocalDateTime.of(2021, 3, 4, 5, 6, 7)',
  ZonedDateTime: 'ZonedDateTime.of(2021, 3, 4, 5, 6, 7, 0, ZoneId.of("UTC"))',
  ListModel: 'new ListModelList(new String[] {"pear", "fig"})',
  TreeModel: 'new DefaultTreeModel(new DefaultTreeNode("root", new ArrayList()))',
  Constraint: 'new SimpleConstraint("no empty")',
  EventListener: 'listener',
  Popup: 'new Popup()',
  Page: 'page',
  Paginal: 'new Paging()',
  Toolbar: 'new Toolbar()',
  Tabpanel: '(Tabpanel) s.getFellow("second")',
  Radiogroup: '(Radiogroup) s.getFellow("radiogroup")',
  ...Object.fromEntries(
    ['Listitem', 'Treeitem', 'Row', 'Tab', 'Comboitem', 'Radio'].map((type) => [type, item(type)]),
  ),
};

function argument(subject, method, type, index) {
  const hasItem = subject.markup?.includes('id="item"');
  if (type === 'String') {
    if (/Event|Forward|Listener|CommandBinding/.test(method)) return index > 1 ? '"onGo"' : '"onClick"';
    if (/Fellow/.test(method)) return '"item"';
    if (/^add\w+Bindings?$/.test(method)) return index === 1 ? '"value"' : index === 2 ? '"vm.fig"' : 'null';
    if (/^set(Inserted|Selected)Text/.test(method) && /(box|pinner)$/.test(subject.name)) return '""';
    if (/Directly$/.test(method)) return index ? '"zul"' : '"<div/>"';
    if (/^query/.test(method)) return '"label"';
    const property = `${subject.name}.${method.replace(/^set/, '')}`;
    return JSON.stringify(
      (method.startsWith('set') ? TEXTS.find(([pattern]) => pattern.test(property))?.[1] : undefined) ??
        'fig',
    );
  }
  if (method === 'setRawValue' && !/Textbox|Combobox|Bandbox/.test(subject.name)) return 'null';
  if (type === 'Component') return hasItem ? 's.getFellow("item")' : subject.markup && 's';
  if (
    subject.name.startsWith('DefaultTree') &&
    (type === 'TreeNode' || (type === 'Object' && !method.endsWith('Data')))
  ) {
    if (subject.name === 'DefaultTreeModel') return '((TreeNode) c.getRoot()).getChildAt(0)';
    return /^(add|insert)$/.test(method) ? 'new DefaultTreeNode("core")' : 'c.getChildAt(1)';
  }
  if (subject.name === 'DefaultTreeModel' && type === 'Collection')
    return '((TreeNode) c.getRoot()).getChildren()';
  if (type === 'Set') return hasItem ? 'Collections.singleton(s.getFellow("item"))' : undefined;
  if (type === 'int' && /Rows|Cols|Size|span|Span|Max|Step/.test(method) && method.startsWith('set'))
    return '3';
  return VALUES[type];
}

/** These would leave the page, end the session or reach the server's files, so only their compiling is tried. */
const NEVER_MADE =
  /\.(sendRedirect|forward|include|createComponents|interpret|doModal|locate|setVoided)|^Session\.invalidate|^Page\.(removeComponents|invalidate)|^Desktop\.(enableServerPush|invalidate)|^Binder\.init/;

export const isNeverMade = (subject, call) => NEVER_MADE.test(call.replace(/^c/, subject));

/** The call of a method, and whether it can be made on ZK. A setter's call ends with its getter. */
export function callOf(subject, { result, method, parameters }, siblings) {
  const args = parameters.map((type, index) => argument(subject, method, type, index));
  const isCalled = args.every(Boolean) && !isNeverMade(subject.name, `c.${method}`);
  const property = /^set([A-Z].*)/.exec(method)?.[1];
  const getter = siblings.find(
    (other) =>
      [`get${property}`, `is${property}`].includes(other.method) &&
      other.parameters.length === parameters.length - 1,
  );
  if (getter?.result === 'boolean' && String(parameters) === 'boolean') args[0] = `!c.${getter.method}()`;
  const call = `c.${method}(${args.map((arg) => arg ?? 'null').join(', ')})`;
  if (getter && parameters.length <= 2)
    return {
      isCalled,
      call: `${call}; c.${getter.method}(${args.slice(0, -1).map((arg) => arg ?? 'null')})`,
    };
  return { isCalled, call: result === 'void' ? `${call};` : call };
}
