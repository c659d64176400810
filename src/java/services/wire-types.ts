// How Java's values cross the wire: as Jackson writes them under Spring Boot.
import type { Field, Method } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestry, asAncestor, findField } from '../model/lookup.js';
import { decapitalized } from '../model/naming.js';
import { erased, substitute, unboxed, type JavaType } from '../model/types.js';
import { literalText } from '../syntax/literal-text.js';
import { annotationValues, type Node } from '../syntax/node.js';
import { isService } from './detect.js';

export const TEMPORALS = [
  'LocalDate',
  'LocalDateTime',
  'LocalTime',
  'Instant',
  'OffsetDateTime',
  'ZonedDateTime',
  'Duration',
  'Period',
  'YearMonth',
] as const;

export type Scalar =
  | 'text'
  | 'flag'
  | 'int'
  | 'long'
  | 'double'
  | 'decimal'
  | 'bigInteger'
  | 'date'
  | 'sqlDate'
  | 'sqlTime'
  | 'timestamp'
  | 'calendar'
  | 'uuid'
  | 'bytes'
  | 'any';

export type WireType =
  | { readonly kind: 'scalar'; readonly name: Scalar }
  | { readonly kind: 'temporal'; readonly name: (typeof TEMPORALS)[number] }
  | { readonly kind: 'list' | 'set' | 'optional'; readonly element: WireType }
  | { readonly kind: 'map'; readonly key: WireType; readonly element: WireType }
  | { readonly kind: 'enum'; readonly owner: JavaClass }
  | WireBean
  | { readonly kind: 'refused'; readonly name: string };

export interface WireBean {
  readonly kind: 'bean';
  readonly owner: JavaClass;
  /** Its class with its type arguments, as one word. */
  readonly name: string;
  properties(): WireProperty[];
  /** All that it stores, its own class's first, as Gson sees it. */
  fields(): WireProperty[];
}

export interface WireProperty {
  /** Its name in JSON. */
  readonly name: string;
  readonly type: WireType;
  readonly getter: Method | undefined;
  readonly setter: Method | undefined;
  /** The field that holds it as it is. */
  readonly field: Field | undefined;
  /** The declarations that may carry its annotations. */
  readonly declarations: readonly Node[];
  readonly isPrimitive: boolean;
  /** Whether the server reads it and never writes it, as `@JsonProperty(access = WRITE_ONLY)` says. */
  readonly isWriteOnly: boolean;
}

const SCALARS = new Map<string, Scalar>([
  ['String', 'text'],
  ['char', 'text'],
  ['boolean', 'flag'],
  ['byte', 'int'],
  ['short', 'int'],
  ['int', 'int'],
  ['long', 'long'],
  ['float', 'double'],
  ['double', 'double'],
  ['java.sql.Date', 'sqlDate'],
  ['java.sql.Time', 'sqlTime'],
  ['java.sql.Timestamp', 'timestamp'],
  ['Date', 'date'],
  ['Object', 'any'],
  ['BigDecimal', 'decimal'],
  ['BigInteger', 'bigInteger'],
  ['Calendar', 'calendar'],
  ['UUID', 'uuid'],
]);
const LONGEST_NAME = 200;

/** Jackson makes all the capitals at the start small: `getURL` is `url`. */
function jsonName(rest: string): string {
  return rest.replace(/^[A-Z]+/, (start) => start.toLowerCase());
}

function namesIn(annotation: Node | undefined): string[] {
  return (annotation ? annotationValues(annotation) : []).flatMap((value) =>
    value.type === 'string_literal' ? literalText(value) : [],
  );
}

function isPublic({ node, owner }: Method): boolean {
  return !!node && (owner.isInterface || node.hasModifier('public'));
}

type Parts = Pick<WireProperty, 'getter' | 'setter' | 'field'> & { type: JavaType };

function partsOf(type: JavaType): Map<string, Parts> {
  const found = new Map<string, Parts>();
  const family = ancestry(type).filter(({ info }) => info instanceof JavaClass);
  const methods = family
    .flatMap(({ info }) => info.members.methods)
    .filter((method) => !method.isStatic && isPublic(method));
  for (const { info, bindings } of family.toReversed()) {
    const components = (info as JavaClass).node
      .find('parameters')
      ?.children.map((part) => part.find('name')?.text);
    for (const getter of info.members.methods.filter(
      (each) => methods.includes(each) && !each.parameters.length,
    )) {
      const { name, returns } = getter;
      const isComponent = !!components?.includes(name);
      const rest = (unboxed(returns).name === 'boolean' ? /^(?:get|is)([A-Z_].*)/ : /^get([A-Z_].*)/).exec(
        name,
      )?.[1];
      if ((!rest && !isComponent) || returns.name === 'void') continue;
      const fields = (
        isComponent ? [name] : [decapitalized(rest!), rest![0].toLowerCase() + rest!.slice(1), name]
      ).flatMap((each) => findField(type, each)?.member ?? []);
      found.set(isComponent ? name : jsonName(rest!), {
        type: substitute(returns, bindings),
        getter,
        setter: methods.find((each) => each.name === `set${rest}` && each.parameters.length === 1),
        field: fields.find((field) => !field.isStatic && unboxed(field.type).name === unboxed(returns).name),
      });
    }
    for (const field of info.members.fields) {
      const declaration = field.node?.parent;
      const isVisible = declaration?.hasModifier('public') || declaration?.annotation('JsonProperty');
      if (isVisible && !field.isStatic && !declaration!.hasModifier('transient') && !found.has(field.name))
        found.set(field.name, {
          type: substitute(field.type, bindings),
          getter: undefined,
          setter: undefined,
          field,
        });
    }
  }
  return found;
}

const known = new WeakMap<JavaClass, Map<string, WireProperty[]>>();

/** Entities name each other, so each is asked for its properties many times. */
function knownProperties(owner: JavaClass, type: JavaType): WireProperty[] {
  const byName = known.get(owner) ?? new Map<string, WireProperty[]>();
  if (!byName.has(nameOf(type))) known.set(owner, byName.set(nameOf(type), propertiesOf(type)));
  return byName.get(nameOf(type))!;
}

function propertiesOf(type: JavaType): WireProperty[] {
  const ignored = ancestry(type).flatMap(({ info }) =>
    info instanceof JavaClass ? namesIn(info.node.annotation('JsonIgnoreProperties')) : [],
  );
  return [...partsOf(type)].flatMap(([own, { type: declared, ...parts }]): WireProperty[] => {
    const declarations = [parts.field?.node?.parent, parts.getter?.node, parts.setter?.node].filter(
      (node) => !!node,
    );
    const annotation = (...names: string[]): Node | undefined =>
      declarations.map((node) => node.annotation(...names)).find(Boolean);
    const wire = wireTypeOf(declared);
    if (annotation('JsonIgnore', 'JsonBackReference') || ignored.includes(own) || refusedIn(wire)) return [];
    const [name = own] = namesIn(annotation('JsonProperty'));
    const access =
      annotation('JsonProperty') && annotationValues(annotation('JsonProperty')!, 'access')[0]?.text;
    const isPrimitive = /^(?:boolean|char|byte|short|int|long|float|double)$/.test(declared.name);
    return [
      {
        name,
        type: wire,
        ...parts,
        declarations,
        isPrimitive,
        isWriteOnly: !!access?.endsWith('WRITE_ONLY'),
      },
    ];
  });
}

function fieldsOf(type: JavaType): WireProperty[] {
  return ancestry(type).flatMap(({ info, bindings }) =>
    (info instanceof JavaClass ? info.members.fields : []).flatMap((field) => {
      const declaration = field.node?.parent;
      if (field.isStatic || !declaration || declaration.hasModifier('transient')) return [];
      const [name = field.name] = namesIn(declaration.annotation('SerializedName'));
      const parts = { getter: undefined, setter: undefined, field, declarations: [declaration] };
      const own = wireTypeOf(substitute(field.type, bindings));
      return { name, type: own, ...parts, isPrimitive: false, isWriteOnly: false };
    }),
  );
}

function nameOf(type: JavaType): string {
  const { info, name, args } = erased(type);
  return [
    info instanceof JavaClass
      ? info.binding.replaceAll('$', '')
      : (info?.name ?? name.replace('[]', 'Array')),
    ...args.map(nameOf),
  ].join('_');
}

export function wireTypeOf(given: JavaType): WireType {
  const type = erased(given);
  const { info, args } = type;
  const own = info instanceof JavaClass ? info : undefined;
  const name = own ? '' : info?.origin === 'library' ? info.name : unboxed(type).name;
  const scalar = SCALARS.get(type.javaName ?? '') ?? SCALARS.get(name);
  const element = (at: number, all = args): WireType =>
    all[at] ? wireTypeOf(all[at]) : { kind: 'scalar', name: 'any' };
  if (scalar) return { kind: 'scalar', name: scalar };
  if (name === '[]' && args[0].name === 'byte') return { kind: 'scalar', name: 'bytes' };
  if (TEMPORALS.some((each) => each === name))
    return { kind: 'temporal', name: name as (typeof TEMPORALS)[number] };
  if (name === '[]' || name === 'List' || name === 'Collection') return { kind: 'list', element: element(0) };
  if (name === 'Set' || name === 'Optional')
    return { kind: name === 'Set' ? 'set' : 'optional', element: element(0) };
  if (name === 'Map') return { kind: 'map', key: element(0), element: element(1) };
  if (own?.isEnum) return { kind: 'enum', owner: own };
  const isBean =
    own &&
    !isService(own) &&
    !asAncestor(type, 'Collection') &&
    !asAncestor(type, 'Map') &&
    nameOf(type).length < LONGEST_NAME;
  if (isBean)
    return {
      kind: 'bean',
      owner: own,
      name: nameOf(type),
      properties: () => knownProperties(own, type),
      fields: () => fieldsOf(type),
    };
  return { kind: 'refused', name: type.missing ?? type.javaName ?? info?.name ?? type.name };
}

/** The name of what cannot cross the wire in a type, if there is any such. */
export function refusedIn(type: WireType): string | undefined {
  if (type.kind === 'refused') return type.name;
  return (
    ('key' in type ? refusedIn(type.key) : undefined) ??
    ('element' in type ? refusedIn(type.element) : undefined)
  );
}

/** The beans and enums within some types, each once. */
export function classesIn(
  types: readonly WireType[],
  membersOf = (bean: WireBean): WireProperty[] => bean.properties(),
): (WireType & { kind: 'bean' | 'enum' })[] {
  const found = new Map<string, WireType & { kind: 'bean' | 'enum' }>();
  const pending = [...types];
  for (const type of pending) {
    if ('key' in type) pending.push(type.key);
    if ('element' in type) pending.push(type.element);
    if (!('owner' in type) || found.has(keyOf(type))) continue;
    found.set(keyOf(type), type);
    if (type.kind === 'bean') pending.push(...membersOf(type).map((property) => property.type));
  }
  return [...found.values()];
}

/** What tells one bean or enum from all others. */
export function keyOf(type: WireType & { kind: 'bean' | 'enum' }): string {
  return `${type.owner.qualified} ${type.kind === 'bean' ? type.name : ''}`;
}
