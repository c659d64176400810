// A class as the pieces that can ship or be left out, each with the ways that lead to it.
import type { Location } from '../../diagnostics/source-file.js';
import type { Field, Method } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf } from '../model/lookup.js';
import { decapitalized } from '../model/naming.js';
import { isService } from '../services/detect.js';
import { annotationName, annotationValues, CLASS_DECLARATIONS, type Node } from '../syntax/node.js';
import { clientMentions, clientPieces } from './client-outline.js';
import { type JavaMentions, mentionsOf } from './mentions.js';
import { classNamedBy, textsOf } from './texts.js';
import { memberKey, ways } from './ways.js';

/** A class with its constructors, a field, or all the methods of one name. */
export interface Piece {
  readonly key: string;
  readonly kind: 'class' | 'method' | 'field';
  readonly location: Location;
  /** The ways that lead to it. Undefined if it ships whenever its class does. */
  readonly ways: readonly string[] | undefined;
  /** What its translation names. */
  mentions(): JavaMentions;
  /** For a class, its members and nested classes. */
  readonly members: readonly Piece[];
}

/** Methods that the language or the library calls without the source naming them. */
const IMPLIED_CALLS =
  /^(?:toString|equals|hashCode|compareTo|clone|iterator|close|getMessage|getCause|hasNext|next|removeEldestEntry)$/;
/** Annotations that make the runtime call a method. */
const CALLED =
  /^(?:GlobalCommand|Default(?:Global)?Command|Listen|Init|AfterCompose|Destroy|Subscribe|Wire|WireVariable|MatchMedia|HistoryPopState|PostConstruct|Autowired|Inject|Resource)$/;
const MARKERS = /^(?:Serializable|Cloneable|IdSpace)$/;

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function propertyOf({ name, parameters, isStatic }: Method): string | undefined {
  const [, verb, rest] = /^(get|is|set)(.+)/.exec(name) ?? [];
  return rest && !isStatic && parameters.length === Number(verb === 'set') ? decapitalized(rest) : undefined;
}

const holdsText = (node: Node | undefined): boolean =>
  [...(node?.descendants() ?? [])].some(({ type }) => type === 'string_literal');

/** Whether a method only reads or writes a field that has no text of its own. Forms, JSON and the session use those. */
function isPlainAccessor(method: Method, owner: JavaClass): boolean {
  const [statement, ...others] = method.node!.find('body')?.children ?? [];
  const parts = [...(statement?.descendants() ?? [])];
  const isPlain = ({ type }: Node): boolean =>
    /^(?:return_statement|expression_statement|assignment_expression|field_access|identifier|this)$/.test(
      type,
    );
  if (!statement || others.length || method.isStatic || !parts.every(isPlain)) return false;
  return owner.members.fields.every(
    (field) => !parts.some(({ text }) => text === field.name) || !(field.isStatic || holdsText(field.node)),
  );
}

/** Whether the runtime, the library or TypeScript may call a method because the class is one of their kinds. */
function isCalledFromAbove(method: Method, owner: JavaClass): boolean {
  const family = [owner, ...ancestorsOf(owner)];
  const foreign = family.filter((info) => !(info instanceof JavaClass) && !MARKERS.test(info.name));
  const hasUnknown = family.some(
    (info) =>
      info instanceof JavaClass &&
      info.parents.some(
        ({ type, qualified }) => type.missing && !MARKERS.test(qualified.replace(/.*\./, '')),
      ),
  );
  if (
    !foreign.length &&
    !hasUnknown &&
    !owner.parents.some(({ qualified }) => qualified.startsWith('java.u'))
  )
    return false;
  const property = propertyOf(method)?.toLowerCase();
  return (
    !!method.node!.annotation('Override') ||
    // Events, attributes and variables are wired to these by their names.
    /^on[A-Z]|^set[A-Z]/.test(method.name) ||
    !foreign.length ||
    foreign.some(
      ({ members }) =>
        (members.open && !members.methods.length) ||
        members.methods.some(({ name }) => name === method.name) ||
        members.fields.some(({ name }) => name === method.name || name.toLowerCase() === property),
    )
  );
}

function commandWays(method: Method, owner: JavaClass): string[] | undefined {
  const annotation = method.node!.annotation('Command');
  if (!annotation) return [];
  const names = annotationValues(annotation).flatMap((value) => textsOf(value, owner.types));
  if (names.some((parts) => parts.includes(null)) || owner.node.annotation('ToServerCommand'))
    return undefined;
  return [ways.anyCommand, ...[[method.name], ...names].map((parts) => ways.byWord(parts.join('')))];
}

function waysTo(member: Method | Field, spelt: string, owner: JavaClass, isPrivate: boolean): string[] {
  const own = [ways.inFile(owner.unit.path!, spelt), ways.byName(`_${member.name}`)];
  if (isPrivate) return own;
  return member.isStatic
    ? [...own, ways.byName(member.name), ways.onClass(owner.qualified, spelt), ways.throughValue(spelt)]
    : [...own, ways.byName(member.name), ways.byWord(member.name), ways.onInstance(spelt)];
}

function methodWays(method: Method, owner: JavaClass): string[] | undefined {
  const node = method.node!;
  const isPrivate = node.hasModifier('private');
  const isOpen = !isPrivate && !method.isStatic;
  const commands = commandWays(method, owner);
  if (!commands || node.annotations.some((annotation) => CALLED.test(annotationName(annotation))))
    return undefined;
  if (isOpen && (IMPLIED_CALLS.test(method.name) || isPlainAccessor(method, owner))) return undefined;
  if (isOpen && isCalledFromAbove(method, owner)) return undefined;
  const property = isOpen && propertyOf(method);
  const asProperty = property
    ? [property, property[0].toLowerCase() + property.slice(1), method.name.replace(/^(?:get|is|set)/, '')]
    : [];
  return [
    ...waysTo(method, `${method.name}()`, owner, isPrivate),
    ...commands,
    ...asProperty.flatMap((name) => [ways.byName(name), ways.byWord(name), ways.anyProperty]),
  ];
}

/** Whether making a field's first value runs code of the project, which may do more than give that value. */
function hasEffects({ node }: Field, owner: JavaClass): boolean {
  return [...(node!.find('value')?.descendants() ?? [])].some((part) => {
    if (part.type === 'object_creation_expression')
      return (
        !!part.child('class_body') ||
        /^(?:java|typescript)$/.test(owner.types.classOf(part.get('type')).statics?.origin ?? '')
      );
    if (part.type !== 'method_invocation') return /^(?:assignment|update)_expression$/.test(part.type);
    const receiver = part.find('object');
    if (receiver && /invocation|creation|literal/.test(receiver.type)) return false;
    const holder = receiver && classNamedBy(receiver, owner.types);
    return !holder || /^(?:java|typescript|runtime)$/.test(holder.statics?.origin ?? '');
  });
}

function fieldWays(field: Field, owner: JavaClass): string[] | undefined {
  const isPrivate = field.node!.parent!.hasModifier('private');
  if (isService(owner))
    return field.isStatic && !isPrivate
      ? waysTo(field, field.name, owner, false)
      : [ways.inFile(owner.unit.path!, field.name)];
  if (hasEffects(field, owner) || (!field.isStatic && !isPrivate && !holdsText(field.node))) return undefined;
  return [...waysTo(field, field.name, owner, isPrivate), ...(field.isStatic ? [] : [ways.anyProperty])];
}

/** The parts of a declaration but for its body and its first values. */
const signatureOf = (node: Node): Node[] =>
  node.children.filter((child) => child !== node.find('body') && child.type !== 'variable_declarator');

function piece(
  owner: JavaClass,
  given: Pick<Piece, 'key' | 'kind' | 'location' | 'ways'> & Partial<Pick<Piece, 'members'>>,
  syntax: readonly Node[],
): Piece {
  return {
    members: [],
    ...given,
    mentions: once(() => mentionsOf(syntax, owner.types)),
  };
}

function methodPieces(owner: JavaClass): Piece[] {
  const byName = new Map<string, Method[]>();
  for (const method of owner.members.methods.filter(({ node }) => node))
    byName.set(method.name, [...(byName.get(method.name) ?? []), method]);
  return [...byName].map(([name, overloads]) => {
    const all = overloads.map((method) => methodWays(method, owner));
    const nodes = overloads.map(({ node }) => node!);
    const given = {
      key: memberKey(owner.qualified, `${name}()`),
      kind: 'method',
      location: nodes[0].get('name').location,
      ways: all.includes(undefined) ? undefined : (all as string[][]).flat(),
    } as const;
    return piece(owner, given, nodes);
  });
}

function fieldPieces(owner: JavaClass): Piece[] {
  return owner.members.fields
    .filter(({ node }) => node?.type === 'variable_declarator')
    .map((field) => {
      const node = field.node!;
      const given = {
        key: memberKey(owner.qualified, field.name),
        kind: 'field',
        location: node.location,
        ways: fieldWays(field, owner),
      } as const;
      return piece(owner, given, [...signatureOf(node.parent!), node]);
    });
}

/** A class and all within it. Unless it is the one that its file is named after, its name must occur somewhere. */
export function outlineOf(owner: JavaClass, isMain: boolean): Piece {
  const setUp = owner.declarations.filter(
    ({ type }) => !CLASS_DECLARATIONS.includes(type) && !/^(?:method|field|constant)_declaration$/.test(type),
  );
  const given = {
    key: memberKey(owner.qualified),
    kind: 'class',
    location: owner.node.get('name').location,
    ways: isMain ? undefined : [ways.inClassName(owner.name), ways.byName(owner.name)],
    members: [
      ...(isService(owner)
        ? clientPieces(owner, fieldPieces(owner))
        : [...fieldPieces(owner), ...methodPieces(owner)]),
      ...[...owner.nested.values()].map((nested) => outlineOf(nested, false)),
    ],
  } as const;
  if (isService(owner)) return { ...given, mentions: once(() => clientMentions(owner, [])) };
  return piece(owner, given, [...signatureOf(owner.node), ...setUp]);
}
