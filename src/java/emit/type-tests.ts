import { ZK_INTERFACES } from '../library/zk.js';
import { type ClassName, libraryName } from '../model/project.js';
import {
  BOOLEAN,
  erased,
  isDynamic,
  isPrimitive,
  isWrapper,
  type JavaType,
  unboxed,
  width,
} from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { unboxVariable } from './boxing.js';
import { objectValue } from './expression.js';
import type { Output } from './output.js';
import { classCode, typeText } from './references.js';
import type { Scope } from './scope.js';
import { Level, operand, quote, type Value, value } from './value.js';

/** The kinds of plain value that the library's `isA` and `fits` know. */
const PLAIN_KINDS = new Set([
  'String',
  'Integer',
  'Long',
  'Double',
  'Boolean',
  'Character',
  'List',
  'Set',
  'Map',
  'Collection',
  'Date',
  'Comparable',
]);
const SAME_KIND: Record<string, string> = {
  int: 'Integer',
  short: 'Integer',
  byte: 'Integer',
  long: 'Long',
  float: 'Double',
  double: 'Double',
  boolean: 'Boolean',
  char: 'Character',
};

/** Java's types that share a representation, and can be told apart all the same. */
const NARROWER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/\.(Sorted|Navigable)(Map|Set)$/, 'Sorted'],
  ...['Number', 'CharSequence', 'Cloneable', 'Serializable'].map(
    (name) => [new RegExp(`\\.${name}$`), name] as const,
  ),
];
const OWN_CLASSES =
  /^java\.sql\.|\.(LinkedList|Stack|PriorityQueue|CopyOnWriteArrayList|Tree(Map|Set)|LinkedHash(Map|Set))$/;

/** How the library tells a type's values: by a class, the name of a plain kind, or `.member` for a shape. */
export function kindOf(given: JavaType, out: Output): string {
  const type = erased(given);
  const { info, javaName = '' } = type;
  if (type.name === '[]') return quote('Array');
  if (OWN_CLASSES.test(javaName)) return classCode(libraryName(javaName)!.statics, out)!;
  const narrower = NARROWER_KINDS.find(([pattern]) => pattern.test(javaName))?.[1];
  const name = narrower ?? SAME_KIND[unboxed(type).name] ?? type.name;
  if (narrower || PLAIN_KINDS.has(name)) return quote(name);
  const isClass =
    info &&
    (info.origin === 'java' ||
      ((info.exported?.isType || info.name.startsWith('zhtml.')) && !info.isInterface));
  const member =
    info && (ZK_INTERFACES.get(info.name) ?? (info.isInterface ? info.members.methods[0]?.name : undefined));
  return (
    (isClass && classCode(info, out)) || quote(member && info.origin !== 'plain' ? `.${member}` : 'Object')
  );
}

/** What an overload's parameter accepts. A primitive is marked with `!`, as it takes no null. */
export function parameterKind(type: JavaType, out: Output): string {
  if (type.name === '[]') return quote('AnyArray');
  // Dates and collections that come from TypeScript are the browser's own.
  const kind = kindOf(
    erased(type).info?.origin === 'plain' ? { ...erased(type), javaName: undefined } : type,
    out,
  );
  return isPrimitive(type) ? kind.replace(/'$/, "!'") : kind;
}

function catchesWrongCast(node: Node): boolean {
  const clauses = node.parent?.type.startsWith('try_') ? node.parent.ofType('catch_clause') : [];
  const catches = clauses.some((clause) =>
    /\bClassCastException\b/.test(clause.child('catch_formal_parameter')!.text),
  );
  return catches || (node.parent !== undefined && catchesWrongCast(node.parent));
}

/**
 * A value that a cast has tested. Testing for a class loads it,
 * so that is left to the first use unless the code catches the failure.
 */
export function checkedCast(source: Value, target: JavaType, node: Node, out: Output): Value {
  const isSimple = target.name === 'String' || isWrapper(target);
  if (isSimple ? !isDynamic(source.type) : isDynamic(target) || !catchesWrongCast(node)) return source;
  const kind = width(target) >= 0 && target.name !== 'Character' ? quote('Number') : kindOf(target, out);
  const name = target.javaName ?? target.info?.qualified.replace(/.*#/, '') ?? target.name;
  return { ...out.call('cast', source.type, out.uncast(source), kind, quote(name)), loose: true };
}

/** `subject instanceof` a class. */
export function isInstance(subject: Value, name: ClassName, node: Node, out: Output): Value {
  const { type, qualified } = name;
  const kind = kindOf(type, out);
  if (kind === "'Object'" && type.name !== 'Object') {
    // Nothing in a browser is an instance of a class that only a server has.
    return type.missing ? value('false', BOOLEAN) : out.unavailable(node, type.info?.name ?? qualified);
  }
  if (kind[0] === "'" || (type.info?.isInterface && type.info.origin !== 'plain'))
    return out.call('isA', BOOLEAN, subject, kind);
  return value(`${operand(out.loosen(subject))} instanceof ${kind}`, BOOLEAN, Level.relation);
}

/** A test that also gives the value to a new variable. */
export function bindingTest(subject: Value, written: Node, variable: Node | undefined, scope: Scope): Value {
  const { out } = scope;
  const type = scope.types.typeOf(written);
  const name =
    written.type === 'array_type'
      ? { type, statics: undefined, qualified: '' }
      : scope.types.classOf(written);
  if (!variable) return isInstance(subject, name, written, out);
  const code = scope.declare(variable.text, type);
  out.declareBefore(`let ${code}!: ${typeText(type, out)};`);
  unboxVariable(variable.text, undefined, scope);
  const assigned = { ...value(`(${code} = ${out.loosen(subject).code})`, type), loose: false };
  return isInstance(assigned, name, written, out);
}

export function instanceTest(node: Node, scope: Scope): Value {
  if (node.find('pattern')) return scope.out.unsupported(node.get('pattern'), 'A record pattern');
  return bindingTest(objectValue(node.get('left'), scope), node.get('right'), node.find('name'), scope);
}
