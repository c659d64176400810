import { nearest } from '../../diagnostics/nearest.js';
import { attributeOf, type Attribute, type Directive, type Element } from '../../parser/tree.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { SAVE_EVENT_PREFIX } from '../../project/configuration.js';
import type { PageContext } from '../context.js';
import { required } from '../required.js';

/** A tag that a page or an add-on defines. */
export interface Definition {
  /** The built-in tag that it is a kind of. */
  readonly base?: string | undefined;
  readonly className?: Snippet | undefined;
  readonly macroUri?: Snippet | undefined;
  readonly templateUri?: Snippet | undefined;
  readonly isInline?: boolean | undefined;
  readonly composers: readonly Snippet[];
  /** Attributes that it has unless the tag says otherwise. */
  readonly defaults: readonly Attribute[];
  /** The events at which a binding saves a property, where an add-on names them. */
  readonly saveEvents?: ReadonlyMap<string, string[]> | undefined;
}

const OWN = [
  'name',
  'extends',
  'class',
  'macroURI',
  'macro-uri',
  'templateURI',
  'inline',
  'apply',
  'language',
  'moldName',
  'mold-name',
];
const FOR_SERVERS = ['moldURI', 'mold-uri', 'widgetClass'];

const isSaveEvent = ({ name }: Attribute): boolean => name.startsWith(SAVE_EVENT_PREFIX);

function saveEventsIn({ attributes }: Directive): [string, string[]][] {
  return attributes
    .filter(isSaveEvent)
    .map(({ name, value }) => [name.slice(SAVE_EVENT_PREFIX.length), value.text.match(/\w+/g) ?? []]);
}

/** `<?component?>` */
export function readComponent(page: PageContext, directive: Directive): void {
  const name = required(page, directive, 'name')?.text;
  if (!name) return;
  const value = (attribute: string): Snippet | undefined => attributeOf(directive, attribute)?.value.trim();
  const { tags } = page.catalogue;
  const parent = value('extends');
  let inherited: Definition = { composers: [], defaults: [] };
  if (parent) {
    inherited = page.definitions.get(parent.text) ?? { ...inherited, base: tags[parent.text]?.tag };
    if (!page.definitions.has(parent.text) && !inherited.base && parent.file === page.document.file) {
      page.reporter.report('unknown-tag', parent.at(), {
        tag: parent.text,
        advice: '',
        suggestion: nearest(parent.text, Object.keys(tags)),
      });
    }
  } else if (!['class', 'macroURI', 'macro-uri', 'templateURI'].some(value)) {
    const problem = `The component "${name}" needs one of extends, class, macroURI and templateURI.`;
    if (directive.location.file === page.document.file)
      page.reporter.report('bad-attribute', directive.location, { problem });
    return;
  }
  for (const { name: attribute, location } of directive.attributes.filter((each) =>
    FOR_SERVERS.includes(each.name),
  )) {
    page.reporter.report('client-api', location, {
      what: attribute,
      advice: 'Write a component class that draws itself.',
    });
  }
  const own = directive.attributes.filter(
    (each) => !OWN.includes(each.name) && !FOR_SERVERS.includes(each.name) && !isSaveEvent(each),
  );
  const apply = value('apply');
  page.definitions.set(name, {
    base: inherited.base,
    className: value('class') ?? inherited.className,
    macroUri: value('macroURI') ?? value('macro-uri') ?? inherited.macroUri,
    templateUri: value('templateURI') ?? inherited.templateUri,
    isInline: value('inline') ? value('inline')!.text === 'true' : inherited.isInline,
    composers: apply ? [...inherited.composers, apply] : inherited.composers,
    defaults: [...inherited.defaults.filter((each) => !attributeOf(directive, each.name)), ...own],
    saveEvents: new Map([...(inherited.saveEvents ?? []), ...saveEventsIn(directive)]),
  });
}

/** An element's attributes, after those that its definition gives it. */
export function withDefaults(element: Element, definition: Definition | undefined): Attribute[] {
  const defaults = definition?.defaults.filter((each) => !attributeOf(element, each.name)) ?? [];
  return [...defaults, ...element.attributes];
}
