/** ZK's interfaces that the runtime knows by their shape, each with a member that tells an instance. */
export const ZK_INTERFACES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    onEvent: 'EventListener SerializableEventListener PagingListener',
    render: `ListitemRenderer RowRenderer TreeitemRenderer ComboitemRenderer ItemRenderer RadioRenderer TabboxRenderer
      OrgitemRenderer MatrixRenderer StepRenderer LineitemRenderer`,
    newMapitem: 'MapitemRenderer',
    getColumnComparator: 'MatrixComparatorProvider',
    doAfterCompose: 'Composer InitiatorExt',
    doCatch: 'ComposerExt',
    fullComposer: 'FullComposer',
    afterCompose: 'AfterCompose',
    doInit: 'Initiator',
    init: 'WebAppInit DesktopInit SessionInit ExecutionInit',
    cleanup: 'DesktopCleanup',
    resolveVariable: 'VariableResolver',
    validate: 'Constraint Validator',
    showCustomError: 'CustomConstraint',
    coerceToUi: 'Converter',
    getElementAt: 'ListModel',
    getSubModel: 'ListSubModel',
    getChild: 'TreeModel',
    getGroup: 'GroupsModel',
    getChildAt: 'TreeNode',
    addToSelection: 'Selectable',
    addSelectionPath: 'TreeSelectableModel',
    addOpenPath: 'TreeOpenableModel',
    addOpenObject: 'Openable',
    constraint: 'Constrainted',
    pagingChild: 'Paginated',
    getSortDirection: 'Sortable',
    compareGroup: 'GroupComparator',
    onChange: 'ListDataListener TreeDataListener GroupsDataListener',
    setDynamicProperty: 'DynamicPropertied',
    disabled: 'Disable',
    readonly: 'Readonly',
    pageSize: 'Pageable Paginal',
    isIdSpace: 'IdSpace',
    format: 'Media',
    formStatus: 'Form FormProxyObject',
  }).flatMap(([member, names]) => names.split(/\s+/).map((name) => [name, member] as const)),
);

/** ZK's base classes that the runtime has under another name. */
export const ZK_ALIASES: ReadonlyMap<string, string> = new Map([
  ['AbstractComponent', 'Component'],
  ['Property', 'SavedProperty'],
  ['ZulEvents', 'Events'],
  ['AnnotateBinder', 'DefaultBinder'],
  ['FormImpl', 'SimpleForm'],
  ['FormLegacy', 'SimpleForm'],
  ['BinderImpl', 'DefaultBinder'],
  ['XulElement', 'HtmlBasedComponent'],
  ['HeadersElement', 'HeadElement'],
  ['LabelElement', 'LabelImageElement'],
  ['BindingListModelList', 'ListModelList'],
  ['BindingListModelSet', 'ListModelSet'],
  ['BindingListModelArray', 'ListModelArray'],
  ['BindingListModelMap', 'ListModelMap'],
]);

/** Kinds of media whose simple names are those of components. */
export const ZK_MEDIA: ReadonlyMap<string, string> = new Map([
  ['org.zkoss.image.Image', 'AImage'],
  ['org.zkoss.sound.Audio', 'AAudio'],
]);

/** The packages that ZK imports into every script. */
export const SCRIPT_PACKAGES = ['java.util', 'java.io', 'java.net', 'org.zkoss.zk.ui', 'org.zkoss.zul'];

/** The properties that the arguments of a component's Java constructor set, where they are not a label or a value. */
const CONSTRUCTOR_PROPERTIES: Record<string, string> = {
  Listitem: 'label value',
  Treeitem: 'label value',
  Column: 'label image width',
  Listheader: 'label image width',
  Treecol: 'label image width',
  Window: 'title border closable',
  Timer: 'delay',
  Separator: 'orient',
  Paging: 'totalSize pageSize',
  Slider: 'curpos',
  Html: 'content',
  Script: 'content',
  Image: 'src',
  Iframe: 'src',
  Include: 'src',
  Audio: 'src',
  Style: 'src media',
  Area: 'coords',
  Ginfo: 'content lat lng',
  Gmarker: 'content lat lng',
  Orgitem: 'label value',
  Box: 'children',
  Hbox: 'children',
  Vbox: 'children',
};

export function constructorProperties(className: string, has: (property: string) => boolean): string[] {
  if (Object.hasOwn(CONSTRUCTOR_PROPERTIES, className)) return CONSTRUCTOR_PROPERTIES[className].split(' ');
  if (has('label')) return has('image') ? ['label', 'image'] : ['label'];
  return has('value') ? ['value'] : [];
}

/** The elements that have a class in `org.zkoss.zhtml`. */
export const XHTML_TAGS: ReadonlySet<string> = new Set(
  `a abbr address article aside b blockquote br button canvas caption cite code col colgroup dd del details div dl dt em
   fieldset figure footer form h1 h2 h3 h4 h5 h6 header hr i iframe img input ins label legend li main nav ol optgroup
   option p pre section select small span strong sub summary sup table tbody td textarea tfoot th thead tr u ul`.split(
    /\s+/,
  ),
);

/** `Component`'s names for the scopes of attributes, in the order of their numbers. */
export const SCOPES = ['COMPONENT', 'SPACE', 'PAGE', 'DESKTOP', 'SESSION', 'APPLICATION', 'REQUEST'].map(
  (name) => `${name}_SCOPE`,
);
