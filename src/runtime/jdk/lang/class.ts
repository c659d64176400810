import { WholeDouble } from '../../core/java-text.js';
import { implementsInterface } from '../language/classes.js';
import { Enum } from '../language/enum.js';
import { counterpart, isThrownByJava } from '../language/exceptions.js';
import { errorClassName } from '../language/print.js';
import type { Dynamic } from '../language/types.js';

const known = /* @__PURE__ */ new Map<unknown, JavaClass>();

/** What `getClass()` and `X.class` give: a name and an identity, without reflection. */
export class JavaClass<T = Dynamic> {
  constructor(
    readonly type: Dynamic,
    readonly name: string,
  ) {}

  get simpleName(): string {
    return this.name.replace(/.*[.$]/, '');
  }

  get canonicalName(): string {
    return this.name.replaceAll('$', '.');
  }

  get enumConstants(): T[] {
    return this.type.values();
  }

  isEnum(): boolean {
    return this.type.prototype instanceof Enum;
  }

  isInstance(value: unknown): boolean {
    if (value == null) return false;
    const { name } = classOf(value);
    if (this.name === 'java.lang.Number') return /\.(Integer|Long|Double|BigDecimal|BigInteger)$/.test(name);
    return this.name === 'java.lang.Object' || name === this.name || implementsInterface(value, this.type);
  }

  isAssignableFrom(other: JavaClass): boolean {
    return other === this || implementsInterface(other.type.prototype, this.type);
  }

  cast(value: unknown): T {
    return value as T;
  }

  toString(): string {
    return `class ${this.name}`;
  }
}

function nameOf(type: Dynamic): string {
  if (typeof type === 'string') return type;
  if (Object.hasOwn(type, 'className')) return type.className;
  if (Object.hasOwn(type, 'tag')) return `org.zkoss.zul.${type.tag[0].toUpperCase()}${type.tag.slice(1)}`;
  return type.name;
}

/** `X.class`, for a class or the name of a built-in type. */
export function classFor<T = Dynamic>(type: unknown): JavaClass<T> {
  if (!known.has(type)) known.set(type, new JavaClass(type, nameOf(type)));
  return known.get(type)!;
}

export function classOf(value: Dynamic): JavaClass {
  if (typeof value === 'string') return classFor('java.lang.String');
  if (typeof value === 'boolean') return classFor('java.lang.Boolean');
  if (typeof value === 'number' && (value | 0) === value) return classFor('java.lang.Integer');
  if (typeof value === 'bigint' || Number.isInteger(value)) return classFor('java.lang.Long');
  if (typeof value === 'number' || value instanceof WholeDouble) return classFor('java.lang.Double');
  if (value instanceof Error && !isThrownByJava(value)) {
    const name = errorClassName(value);
    return classFor(name === counterpart(value).className ? counterpart(value) : name);
  }
  if (value.constructor === Object) return classFor('java.lang.Object');
  if (value.constructor === Date) return classFor('java.util.Date');
  return classFor(value.constructor === Array ? 'java.util.ArrayList' : value.constructor);
}

/** The enum of a constant, which may be an instance of a class of its own. */
export function declaringClass(constant: Enum): JavaClass {
  let type = constant.constructor;
  while (Object.getPrototypeOf(type) !== Enum) type = Object.getPrototypeOf(type);
  return classFor(type);
}
