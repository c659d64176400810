import { ZK_INTERFACES } from '../library/zk.js';
import type { ClassName } from '../model/project.js';
import { BOOLEAN, erased, isPrimitive, type JavaType, unboxed } from '../model/types.js';
import type { Node } from '../syntax/node.js';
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
  '[]': 'List',
  int: 'Integer',
  short: 'Integer',
  byte: 'Integer',
  long: 'Long',
  float: 'Double',
  double: 'Double',
  boolean: 'Boolean',
  char: 'Character',
};

/** How the library tells a type's values: by a class, the name of a plain kind, or `.member` for a shape. */
export function kindOf(given: JavaType, out: Output): string {
  const type = erased(given);
  const name = SAME_KIND[unboxed(type).name] ?? type.name;
  if (PLAIN_KINDS.has(name)) return quote(name);
  const { info } = type;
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
  return isPrimitive(type) ? kindOf(type, out).replace(/'$/, "!'") : kindOf(type, out);
}

/** `subject instanceof` a class. */
export function isInstance(subject: Value, name: ClassName, node: Node, out: Output): Value {
  const { type, qualified } = name;
  const named = { 'java.lang.Number': "'Number'", 'java.lang.CharSequence': "'String'" }[qualified];
  const kind = named ?? kindOf(type, out);
  if (kind === "'Object'" && type.name !== 'Object') {
    // Nothing in a browser is an instance of a class that only a server has.
    return type.missing ? value('false', BOOLEAN) : out.unavailable(node, type.info?.name ?? qualified);
  }
  if (kind[0] === "'" || type.info?.isInterface) return out.call('isA', BOOLEAN, subject, kind);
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
  const assigned = { ...value(`(${code} = ${out.loosen(subject).code})`, type), loose: false };
  return isInstance(assigned, name, written, out);
}

export function instanceTest(node: Node, scope: Scope): Value {
  if (node.find('pattern')) return scope.out.unsupported(node.get('pattern'), 'A record pattern');
  return bindingTest(objectValue(node.get('left'), scope), node.get('right'), node.find('name'), scope);
}
