// What the binder must know of a translated class, and can learn only from its source.
import { JavaClass } from '../model/java-class.js';
import { ancestry, asAncestor } from '../model/lookup.js';
import { erased } from '../model/types.js';
import type { Method } from '../model/class-info.js';
import type { Node } from '../syntax/node.js';
import { quote } from './value.js';

/** The annotations of a view model's life, which a subclass inherits only if it says `superclass = true`. */
export const LIFE_CYCLE = ['Init', 'AfterCompose', 'Destroy'];

/** A class and the classes above it, as far as they are written in Java. */
function lineOf(owner: JavaClass): JavaClass[] {
  const above = owner.superclass?.statics;
  return [owner, ...(above instanceof JavaClass ? lineOf(above) : [])];
}

const methodsWith = (owner: JavaClass, kind: string): Method[] =>
  owner.members.methods.filter(({ node }) => node?.annotation(kind));

function asksForSuperclass(owner: JavaClass, kind: string): boolean {
  return [owner.node, ...methodsWith(owner, kind).map(({ node }) => node!)]
    .flatMap((node) => node.annotation(kind)?.find('arguments')?.ofType('element_value_pair') ?? [])
    .some((pair) => pair.get('key').text === 'superclass' && pair.get('value').text === 'true');
}

/** The options of a class's decorator for a step of life, if a class above it has a method for that step. */
export function lifeCycleOptions(owner: JavaClass, kind: string): string | undefined {
  const line = lineOf(owner);
  const namesIn = (classes: JavaClass[]): string[] =>
    classes.flatMap((each) => methodsWith(each, kind).map(({ name }) => name));
  if (!namesIn(line.slice(1)).length) return undefined;
  const last = line.findIndex((each) => !asksForSuperclass(each, kind));
  const called = namesIn(last < 0 ? line : line.slice(0, last + 1));
  const skipped = [...new Set(namesIn(line))].filter((name) => !called.includes(name));
  const options = [
    last !== 0 && 'superclass: true',
    skipped.length > 0 && `except: [${skipped.map(quote).join(', ')}]`,
  ];
  return `{ ${options.filter(Boolean).join(', ')} }`;
}

const doesWork = (node: Node): boolean =>
  node.type === 'method_invocation' ||
  node.type === 'object_creation_expression' ||
  node.children.some(doesWork);

/** A getter that makes or fetches a list is often a query, which ZK runs only on a notification. */
function isCostly({ name, parameters, returns, node }: Method): boolean {
  const body = node?.find('body');
  if (!body || !/^get[A-Z]/.test(name) || parameters.length > 0 || node!.annotation('DependsOn'))
    return false;
  const type = erased(returns);
  const isMany =
    type.name === '[]' ||
    asAncestor(type, 'Collection') !== undefined ||
    asAncestor(type, 'Map') !== undefined ||
    ancestry(type).some(({ info }) => info.origin === 'runtime' && info.name.endsWith('Model'));
  return isMany && doesWork(body);
}

const propertyOf = ({ name }: Method): string =>
  name
    .replace(/^(?:get|is|set)([A-Z])(?![A-Z])/, (_, first: string) => first.toLowerCase())
    .replace(/^(?:get|is|set)(?=[A-Z])/, '');

/** The events that save each property, from `@ComponentAnnotation("value: @ZKBIND(SAVE_EVENT=onEdited)")`. */
function saveEventsOf(owner: JavaClass): string[] {
  const textsOf = (node: Node): string[] =>
    node.type === 'string_literal' ? [node.text] : node.children.flatMap(textsOf);
  const declared = (node: Node | undefined, property?: string): string[] =>
    [node?.annotation('ComponentAnnotation') ?? []]
      .flat()
      .flatMap(textsOf)
      .flatMap((text) => {
        const name = /^"\s*(\w+)\s*:/.exec(text)?.[1] ?? property;
        const events = /SAVE_EVENT\s*=\s*(\{[^}]*\}|[^,)]*)/.exec(text)?.[1].match(/\w+/g);
        return name && events ? `${name}: [${events.map(quote).join(', ')}]` : [];
      });
  return [
    ...declared(owner.node),
    ...owner.members.methods.flatMap((method) => declared(method.node, propertyOf(method))),
  ];
}

/** Static members that the runtime's binder reads. */
export function binderMarks(owner: JavaClass): string[] {
  const line = lineOf(owner);
  const costly = new Set(line.flatMap((each) => each.members.methods.filter(isCostly).map(propertyOf)));
  const saveEvents = new Map(
    line
      .toReversed()
      .flatMap(saveEventsOf)
      .map((entry) => [entry.split(':')[0], entry]),
  );
  return [
    costly.size > 0 &&
      !owner.isInterface &&
      `static readonly costly: readonly string[] = [${[...costly].map(quote).join(', ')}];`,
    owner.node.annotation('Immutable') !== undefined && 'static readonly immutable = true;',
    saveEvents.size > 0 &&
      `static readonly saveEvents: Record<string, string[]> = { ${[...saveEvents.values()].join(', ')} };`,
  ].filter((mark) => mark !== false);
}
