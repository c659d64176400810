// The methods of ZK's classes that only Java has a use for, or that answer it with another type than TypeScript gets.
import { execution } from '../../core/execution.js';
import { ROUNDING_MODES } from '../../format/decimal.js';
import { childNodes } from '../../model/tree-model.js';
import { current } from '../../zk/executions.js';
import { UnsupportedOperationException } from '../language/exceptions.js';
import { invoke } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';

const outerArguments: (typeof execution.arg)[] = [];

type Methods = Record<string, (target: Dynamic, ...args: Dynamic[]) => unknown>;

const constant = (value: unknown) => (): unknown => value;
const isOriented =
  (side: string) =>
  (tabbox: Dynamic): boolean =>
    ({ horizontal: 'top', vertical: 'left' } as Record<string, string>)[tabbox.orient] === side ||
    tabbox.orient === side;

function fixed(): never {
  throw new UnsupportedOperationException('This property cannot be set on this component');
}

/** Selects all of a tree model or a groups model. */
function controlOf(model: Dynamic): object {
  const count = (length: number): number[] => Array.from({ length }, (_, index) => index);
  const below = (node: unknown): unknown[] =>
    childNodes(model, node).flatMap((child) => [child, ...below(child)]);
  const all = (): unknown[] =>
    'root' in model
      ? below(model.root)
      : count(model.getGroupCount()).flatMap((group) =>
          count(model.getChildCount(group)).map((index) => model.getChild(group, index)),
        );
  return {
    isSelectable: constant(true),
    isSelectAll: () => all().every((item) => model.isSelected(item)),
    setSelectAll: (isAll: boolean) => (model.selection = isAll ? all() : []),
  };
}

/** Each group of methods, with what tells its targets. */
const GROUPS: readonly (readonly [applies: (target: Dynamic) => unknown, methods: Methods])[] = [
  [
    ({ tag }) => tag === 'tabbox',
    {
      isTop: isOriented('top'),
      isLeft: isOriented('left'),
      isRight: isOriented('right'),
      isBottom: isOriented('bottom'),
      getSelectableModel: ({ model }) => model,
    },
  ],
  [
    ({ tag }) => tag === 'tab',
    { getCaption: ({ children }) => children.find((child: Dynamic) => child.tag === 'caption') },
  ],
  [({ tag }) => tag === 'listitem', { getMaxlength: ({ listbox }) => listbox?.maxlength ?? 0 }],
  [({ tag }) => tag === 'treeitem', { isRendered: constant(true) }],
  [({ tag }) => tag === 'menuseparator', { isPopup: ({ parent }) => parent?.tag !== 'menubar' }],
  // A tree that is on no page is a space of its own.
  [({ tag }) => tag, { getSpaceOwner: ({ spaceOwner, root }) => spaceOwner ?? root }],
  [({ tag }) => tag === 'frozen', { isSmooth: constant(true) }],
  [({ tag }) => tag === 'window', { isCollapsible: constant(false) }],
  [({ tag }) => tag === 'combobutton', { getUpload: constant(null), setUpload: fixed }],
  [({ tag }) => tag === 'separator' || tag === 'space', { isChildable: constant(false) }],
  [
    ({ tag }) => tag === 'slider',
    {
      isDecimal: ({ mode }) => mode === 'decimal',
      ...Object.fromEntries(
        ['curpos', 'minpos', 'maxpos', 'step', 'pageIncrement'].map((name) => [
          `get${name[0].toUpperCase()}${name.slice(1)}`,
          (slider: Dynamic) => Math.trunc(slider[name]),
        ]),
      ),
      getStepInDouble: ({ step }) => step,
      getPageIncrementInDouble: ({ pageIncrement }) => pageIncrement,
    },
  ],
  [
    ({ tag }) => tag === 'center',
    {
      isOpen: constant(true),
      isClosable: constant(true),
      isSlidable: constant(true),
      isCollapsible: constant(false),
      isSplittable: constant(false),
      isSlide: constant(false),
      getCmargins: constant('3,3,3,3'),
      getMinsize: constant(0),
      getMaxsize: constant(2000),
      ...Object.fromEntries(
        'Size Cmargins Minsize Maxsize Open Closable Slidable Slide Collapsible Splittable'
          .split(' ')
          .map((name) => [`set${name}`, fixed]),
      ),
      getSize: fixed,
    },
  ],
  [
    ({ pager }) => pager,
    {
      isVflex: ({ vflex }) => !['', 'false', 'min', '0'].includes(vflex),
      getSpan: ({ span }) => (span === false || span === '' ? null : String(span)),
      renderItems: (mesh, items: Iterable<Dynamic>) =>
        [...items].forEach((item) => invoke(mesh, mesh.tag === 'grid' ? 'renderRow' : 'renderItem', item)),
    },
  ],
  [
    (target) => 'roundingMode' in target && target.tag,
    {
      getRoundingMode: ({ roundingMode }) => ROUNDING_MODES.indexOf(roundingMode),
      shortValue: (input) => (input.intValue() << 16) >> 16,
    },
  ],
  [
    (target) => 'rawValue' in target && !('multiline' in target),
    { getType: constant('text'), isMultiline: constant(false) },
  ],
  [
    (target) => 'hoverImage' in target,
    { isImageAssigned: ({ image, imageContent }) => !!(image || imageContent) },
  ],
  [
    (target) => 'tabindex' in target,
    { getTabindex: ({ tabindex }) => tabindex ?? 0, getTabindexInteger: ({ tabindex }) => tabindex },
  ],
  [
    (target) => target.tag && !('mold' in target),
    { getMold: constant('default'), getZclass: constant(null) },
  ],
  [(target) => 'realFormat' in target, { getFormat: ({ format }) => format }],
  [
    (target) => 'selectionControl' in target,
    { getSelectionControl: (model) => model.selectionControl ?? controlOf(model) },
  ],
  [({ name }) => name === 'onFulfill', { getOrigin: ({ triggerEvent }) => triggerEvent }],
  [
    (target) => target === current,
    {
      isAsyncUpdate: () => !execution.arg,
      pushArg(_, given: Map<string, unknown> | null) {
        outerArguments.push(execution.arg);
        execution.arg = Object.fromEntries(given ?? []);
      },
      popArg() {
        if (outerArguments.length) execution.arg = outerArguments.pop()!;
      },
      isForwarded: constant(false),
      isIncluded: constant(false),
      isVoided: constant(false),
      getHeaders: (_, name: string) => [current.getHeader(name) ?? []].flat(),
      getContextURI: () => `${current.contextPath}/`,
    },
  ],
  [
    (target) => target === current.desktop,
    {
      getExecution: () => current,
      getCurrentDirectory: ({ requestPath }) => requestPath.replace(/[^/]*$/, ''),
    },
  ],
  [(target) => 'nativeSession' in target, { getDeviceType: constant('ajax') }],
];

/** Calls one of those methods, or else the target's own of that name. */
export function callZk(target: Dynamic, name: string, ...args: unknown[]): Dynamic {
  const group =
    target instanceof Object &&
    !(name in target) &&
    GROUPS.find(([applies, methods]) => name in methods && applies(target));
  return group ? (group[1][name](target, ...args) ?? null) : invoke(target, name, ...args);
}
