import { mounted } from '../../page/mount.js';
import { Component, componentOf } from '../../core/component.js';
import { isInternal } from './vocabulary.js';
import { builtInMethod, heedOverrides } from './overrides.js';
import { unwrap, widgetOf, type Widget } from './widget.js';

/** ZK's base classes of widgets, each with a member that tells an instance. */
const BASE_CLASSES: Record<string, string> = {
  Widget: 'tag',
  InputWidget: 'rawValue',
  FormatWidget: 'format',
  NumberInputWidget: 'roundingMode',
  ComboWidget: 'autodrop',
  LabelImageWidget: 'hoverImage',
  MeshWidget: 'sizedByContent',
  SelectWidget: 'checkmark',
};

const classes = new Map<string, object>();
/** What scripts put on the prototypes of classes, in the order given. */
const patches: { className: string; name: string; value: unknown }[] = [];
const patchesApplied = new WeakMap<Component, number>();

function isInstance(component: unknown, className: string): boolean {
  if (!(component instanceof Component) || component === component.page) return false;
  if (Object.hasOwn(BASE_CLASSES, className)) return BASE_CLASSES[className] in component;
  for (let type = component.constructor; type; type = Object.getPrototypeOf(type)) {
    if (Reflect.get(type, 'tag') === className.toLowerCase()) return true;
  }
  return false;
}

function applyPatches(component: Component): void {
  for (const { className, name, value } of patches.slice(patchesApplied.get(component))) {
    if (isInstance(component, className)) widgetOf(component)[name] = value;
  }
  patchesApplied.set(component, patches.length);
  component.children.forEach(applyPatches);
}

/** Components that are made later get the patches once they are drawn. */
function patchWhatIsAdded(records: MutationRecord[]): void {
  for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
    const component = componentOf(node);
    if (component) applyPatches(component);
  }
}

function patch(className: string, name: string, value: unknown): boolean {
  if (isInternal(name) && typeof value === 'function')
    console.warn(`${className}.${name} is part of ZK's client engine, so no widget here calls it by itself.`);
  if (patches.push({ className, name, value }) === 1)
    new MutationObserver(patchWhatIsAdded).observe(document, { childList: true, subtree: true });
  for (const page of mounted.keys()) applyPatches(page);
  return true;
}

function widgetClass(className: string): object {
  const read = (name: string): unknown =>
    patches.findLast((each) => each.className === className && each.name === name)?.value ??
    function (this: Widget, ...args: unknown[]): unknown {
      return builtInMethod(unwrap(this) as Component, name)(...args);
    };
  const prototype = new Proxy(
    {},
    { get: (_, name) => read(String(name)), set: (_, name, value) => patch(className, String(name), value) },
  );
  const matches = (widget: unknown): boolean => isInstance(unwrap(widget), className);
  if (!classes.has(className))
    classes.set(className, { prototype, isInstance: matches, [Symbol.hasInstance]: matches });
  return classes.get(className)!;
}

/** `zul.inp.InputCtrl`. An input here keeps its focus by itself, so an override need never put it back. */
const INPUT_CONTROL = { isPreservedFocus: () => false, isIgnoredDragForErrorbox: () => false };

/** Gives client code `zul.inp.Textbox.prototype` and the like, to override the methods of all such widgets. */
export function useWidgetClasses(): void {
  heedOverrides();
  // A class is known by its name alone, so every package is the same.
  const zul: object = new Proxy(
    {},
    {
      get: (_, name) =>
        typeof name !== 'string'
          ? undefined
          : name === 'InputCtrl'
            ? INPUT_CONTROL
            : /^[A-Z]/.test(name)
              ? widgetClass(name)
              : zul,
    },
  );
  if (!('zul' in globalThis)) Object.assign(globalThis, { zul });
  Object.assign(Reflect.get(globalThis, 'zk').Widget, widgetClass('Widget'));
}
