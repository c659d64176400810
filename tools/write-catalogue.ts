import { addedMembers } from '../src/runtime/zk/script-api/add-members.js';
import { writeFileSync } from 'node:fs';
import type { Catalogue, PropertyEntry, TagEntry } from '../src/project/catalogue.js';
import { featureTable } from '../src/runtime/widgets/features/table.js';
import * as runtime from '../src/runtime/index.js';
import * as internal from '../src/runtime/internal.js';
import { NULL_WHEN_EMPTY } from '../src/runtime/jdk/zk/null-texts.js';
import * as javaMethods from '../src/runtime/jdk/methods/index.js';
import { propertyDescriptions } from './property-descriptions.js';

type ComponentClass = typeof runtime.Component;

/** Accessors that give way to a method of the attribute's name. */
const ATTRIBUTES: Record<string, string> = {
  focused: 'focus',
  opened: 'open',
  sortBy: 'sort',
  nextCoachmark: 'next',
};

const COMMON_EVENTS = [
  'onAfterSize',
  'onCancel',
  'onClick',
  'onClientInfo',
  'onCreate',
  'onCtrlKey',
  'onDoubleClick',
  'onDrop',
  'onFulfill',
  'onMouseOut',
  'onMouseOver',
  'onOK',
  'onRightClick',
  'onSwipe',
  'onUpload',
  'onVisibilityChange',
];

function eventsOf(type: ComponentClass): readonly string[] {
  return type.events ? [...eventsOf(Object.getPrototypeOf(type)), ...type.events] : COMMON_EVENTS;
}

function describe(className: string, type: ComponentClass): TagEntry {
  const properties: Record<string, PropertyEntry> = { id: { name: 'id', kind: 'text' } };
  for (const [name, { kind, initial, choices, noEffect }] of Object.entries(type.properties)) {
    const isSimple =
      typeof initial === 'string' || typeof initial === 'number' || typeof initial === 'boolean';
    properties[ATTRIBUTES[name] ?? name] = {
      name,
      kind,
      choices,
      initial: isSimple ? initial : undefined,
      noEffect,
    };
  }
  const { tag, idSpace, textProperty, childTags, parentTags } = type;
  const events = [...new Set(eventsOf(type))].sort();
  return {
    tag,
    className,
    idSpace,
    isDynamic: 'setDynamicProperty' in type.prototype,
    textProperty,
    childTags,
    parentTags,
    packages: Reflect.get(type, 'packages') as readonly string[] | undefined,
    properties,
    events,
  };
}

function aritiesOf(functions: Record<string, { length: number }>): Record<string, number> {
  return Object.fromEntries(Object.entries(functions).map(([name, { length }]) => [name, length]));
}

/** Reads the catalogue off the component classes, so that each fact is declared once. */
export async function writeCatalogue(path: string): Promise<void> {
  const tags: Record<string, TagEntry> = {};
  for (const [name, value] of Object.entries<unknown>(internal)) {
    const isComponent = typeof value === 'function' && value.prototype instanceof runtime.Component;
    const type = value as ComponentClass;
    if (isComponent && Object.hasOwn(type, 'tag') && name in runtime) tags[type.tag] = describe(name, type);
  }
  const features: Record<string, string> = {};
  for (const [triggers, load] of featureTable) {
    const feature = await load();
    const exported = Object.entries<unknown>(internal).find(([, value]) => value === feature);
    if (!exported)
      throw new Error(`The feature for ${triggers.join(', ')} is missing from features/index.ts`);
    for (const trigger of triggers) features[trigger] = exported[0];
  }
  const catalogue: Catalogue = {
    tags,
    descriptions: propertyDescriptions(tags),
    features,
    exports: Object.keys(runtime),
    nullWhenEmpty: [...NULL_WHEN_EMPTY],
    javaMethods: Object.fromEntries(Object.keys(javaMethods).map((name) => [name, true])),
    coreFunctions: aritiesOf(internal.core),
    implicitObjects: aritiesOf(internal.implicit),
    scriptingMembers: [...addedMembers, 'desktop'],
  };
  writeFileSync(path, JSON.stringify(catalogue));
}
