import { WholeDouble } from '../../core/java-text.js';
import { implementsInterface } from '../language/classes.js';
import type { Dynamic } from '../language/types.js';

const known = /* @__PURE__ */ new Map<unknown, JavaClass>();

/** What `getClass()` and `X.class` give: a name and an identity, without reflection. */
export class JavaClass {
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

  get enumConstants(): Dynamic[] {
    return this.type.values();
  }

  isInstance(value: unknown): boolean {
    return value != null && (classOf(value) === this || implementsInterface(value, this.type));
  }

  isAssignableFrom(other: JavaClass): boolean {
    return other === this || implementsInterface(other.type.prototype, this.type);
  }

  cast(value: unknown): Dynamic {
    return value;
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
export function classFor(type: unknown): JavaClass {
  if (!known.has(type)) known.set(type, new JavaClass(type, nameOf(type)));
  return known.get(type)!;
}

export function classOf(value: Dynamic): JavaClass {
  if (typeof value === 'string') return classFor('java.lang.String');
  if (typeof value === 'boolean') return classFor('java.lang.Boolean');
  if (typeof value === 'number' && (value | 0) === value) return classFor('java.lang.Integer');
  if (typeof value === 'bigint' || Number.isInteger(value)) return classFor('java.lang.Long');
  if (typeof value === 'number' || value instanceof WholeDouble) return classFor('java.lang.Double');
  if (value.constructor === Date) return classFor('java.util.Date');
  return classFor(value.constructor === Array ? 'java.util.ArrayList' : value.constructor);
}
