import { WholeDouble } from '../../core/java-text.js';
import { classesByName } from '../../core/revivable.js';
import type { Reviver } from '../../core/stored-form.js';
import {
  decimalClass,
  standIns,
  unrevived,
  type Entry,
  type FormContent,
  type StoredData,
} from './stored-data.js';

/** By the kind of a `StoredForm`: those that this page has loaded. */
export const revivers = new Map<string, Reviver>();

function keepingName(instance: object, className: string | undefined): object {
  if (className) unrevived.set(instance, className);
  return instance;
}

function emptyFor([kind, content, className]: Entry): object {
  if (kind === 'date') return new Date((content as number | null) ?? NaN);
  if (kind === 'big') return new (decimalClass())(content as string);
  const type = className ? classesByName.get(className) : undefined;
  // A constant of a Java enum is compared by identity.
  const constant = kind === 'constant' && type && Reflect.get(type, content as string);
  if (kind === 'constant') return constant || keepingName({ $name: content, $ordinal: -1 }, className);
  if (kind !== 'object') return kind === 'map' ? new Map() : kind === 'set' ? new Set() : [];
  return type ? Object.create(type.prototype) : keepingName({}, className);
}

function define(target: object, key: unknown, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key as string, { value, enumerable, writable: true, configurable: true });
}

/** The reverse of `serialize`. */
export function deserialize(data: unknown): unknown {
  const { root, table } = data as StoredData;
  const objects: object[] = [];
  /** Hashing and sorting wait until every object has its fields. */
  const fillings: (() => void)[] = [];

  const decode = (value: unknown): unknown => {
    if (Array.isArray(value)) return (objects[value[0]] ??= create(table[value[0]]));
    if (typeof value !== 'object' || !value) return value;
    if ('double' in value) return new WholeDouble(value.double as number);
    return 'bigint' in value ? BigInt(value.bigint as string) : Number(Reflect.get(value, 'number'));
  };
  const decodePair = (pair: unknown): unknown[] => (pair as unknown[]).map(decode);

  /** Whether the value is, or directly holds as an element or a key, an instance whose class is missing here. */
  const lacksClass = (value: unknown, depth = 1): boolean => {
    if (!Array.isArray(value)) return false;
    const [kind, content, className] = table[value[0]];
    if (className && !classesByName.has(className)) return true;
    if (kind === 'form') return !revivers.has((content as FormContent)[0]);
    if (!depth || (kind !== 'set' && kind !== 'map')) return false;
    return (content as unknown[][]).some((item) => lacksClass(kind === 'map' ? item[0] : item, 0));
  };

  const create = (entry: Entry): object => {
    if (entry[0] !== 'form') return emptyFor(entry);
    const [kind, value, content, text] = entry[1] as FormContent;
    const reviver = revivers.get(kind);
    const type = classesByName.get(entry[2] ?? '');
    // Without their classes, keys could not be hashed or sorted.
    if (reviver && !(entry[2] && !type) && !lacksClass(value, 0) && !lacksClass(content)) {
      const instance = reviver.create(decode(value) as never);
      const fill = (): void => {
        reviver.fill?.(instance as never, decode(content) as never, decode(value) as never);
        if (type) Object.setPrototypeOf(instance, type.prototype);
      };
      fillings.push(fill);
      return instance;
    }
    const standIn = decode(content) as object;
    standIns.set(standIn, { kind, value: decode(value), text, fields: [] });
    if (text) define(standIn, 'toString', () => text, false);
    return keepingName(standIn, entry[2]);
  };

  table.forEach(([kind, content], index) => {
    const target = decode([index]) as object;
    if (kind === 'date' || kind === 'big' || kind === 'constant') return;
    if (kind === 'form') {
      const fields = (content as FormContent)[4].map(decodePair);
      if (standIns.has(target)) standIns.get(target)!.fields = fields;
      else
        for (const [key, value] of fields)
          if (!Object.hasOwn(target, key as string)) define(target, key, value);
      return;
    }
    for (const item of content as unknown[]) {
      if (target instanceof Set) target.add(decode(item));
      else if (Array.isArray(target)) target.push(decode(item));
      else if (target instanceof Map) target.set(...(decodePair(item) as [unknown, unknown]));
      else define(target, ...(decodePair(item) as [unknown, unknown]));
    }
  });
  // A collection is met before those inside it, whose content its hashes depend on.
  for (const fill of fillings.toReversed()) fill();
  return decode(root);
}
