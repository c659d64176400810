import { classesByName, DECIMAL } from '../../core/revivable.js';

/** An object in the table: its kind, its content, and for an instance the name of its class. */
type Entry = [kind: string, content: unknown, className?: string];

/** Stands for a decimal on a page that has not loaded `Big`: it prints, and keeps its digits for the next page. */
class Digits {
  constructor(private readonly digits: string) {}

  toFixed(): string {
    return this.digits;
  }

  toString(): string {
    return this.digits;
  }
}

const decimalClass = (): typeof Digits => (classesByName.get(DECIMAL) as typeof Digits | undefined) ?? Digits;

function classNameOf(value: object): string | undefined {
  for (const [name, type] of classesByName)
    if (
      type === value.constructor ||
      ('$ordinal' in value && type === Object.getPrototypeOf(value.constructor))
    )
      return name;
  return unrevived.get(value);
}

/** Instances whose class this page has not loaded keep its name for the next page. */
const unrevived = new WeakMap<object, string>();

/** A value as JSON-ready data. Objects go in a table and are referred to by index, so sharing and cycles survive. */
export function serialize(root: unknown): unknown {
  const table: Entry[] = [];
  const indexes = new Map<object, number>();
  const encode = (value: unknown): unknown => {
    if (typeof value === 'bigint') return { bigint: String(value) };
    if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
    if (typeof value === 'function' || typeof value === 'symbol') return null;
    if (typeof value !== 'object' || !value) return value ?? null;
    // Components and nodes belong to one load of one page.
    if ('drawElement' in value || 'nodeType' in value) return null;
    if (!indexes.has(value)) {
      const index = table.push(['', null]) - 1;
      indexes.set(value, index);
      table[index] = describe(value);
    }
    return [indexes.get(value)];
  };
  const describe = (value: object): Entry => {
    if (value instanceof Date) return ['date', value.getTime()];
    if (value instanceof Digits || value instanceof decimalClass()) return ['big', value.toFixed()];
    if ('$ordinal' in value) return ['constant', Reflect.get(value, '$name'), classNameOf(value)];
    if (value instanceof Map) return ['map', [...value].map((entry) => entry.map(encode))];
    if (value instanceof Set) return ['set', [...value].map(encode)];
    if (Array.isArray(value)) return ['array', [...value].map(encode)];
    return ['object', Object.entries(value).map(([key, item]) => [key, encode(item)]), classNameOf(value)];
  };
  return { root: encode(root), table };
}

function emptyFor([kind, content, className]: Entry): object {
  if (kind === 'date') return new Date(content as number);
  if (kind === 'big') return new (decimalClass())(content as string);
  const type = className ? classesByName.get(className) : undefined;
  // A constant of a Java enum is compared by identity.
  const constant = kind === 'constant' && type && Reflect.get(type, content as string);
  if (kind === 'constant') return constant || keepingName({ $name: content, $ordinal: -1 }, className);
  if (kind !== 'object') return kind === 'map' ? new Map() : kind === 'set' ? new Set() : [];
  return type ? Object.create(type.prototype) : keepingName({}, className);
}

function keepingName(instance: object, className: string | undefined): object {
  if (className) unrevived.set(instance, className);
  return instance;
}

/** The reverse of `serialize`. */
export function deserialize(data: unknown): unknown {
  const { root, table } = data as { root: unknown; table: Entry[] };
  const objects = table.map(emptyFor);
  const decode = (value: unknown): unknown => {
    if (Array.isArray(value)) return objects[value[0]];
    if (typeof value !== 'object' || !value) return value;
    return 'bigint' in value ? BigInt(value.bigint as string) : Number(Reflect.get(value, 'number'));
  };
  table.forEach(([kind, content], index) => {
    const target = objects[index];
    if (kind === 'date' || kind === 'big' || kind === 'constant') return;
    for (const item of content as unknown[]) {
      if (target instanceof Set) target.add(decode(item));
      else if (Array.isArray(target)) target.push(decode(item));
      else {
        const [key, value] = (item as unknown[]).map(decode);
        if (target instanceof Map) target.set(key, value);
        else
          Object.defineProperty(target, key as string, {
            value,
            writable: true,
            enumerable: true,
            configurable: true,
          });
      }
    }
  });
  return decode(root);
}
