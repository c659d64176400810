import { WholeDouble } from '../../core/java-text.js';
import { classesByName } from '../../core/revivable.js';
import type { StoredForm } from '../../core/stored-form.js';
import {
  decimalClass,
  Digits,
  standIns,
  unrevived,
  type Entry,
  type FormContent,
  type StoredData,
} from './stored-data.js';

function classNameOf(value: object): string | undefined {
  // big.js makes itself the constructor of its subclasses' instances too.
  if (isDecimal(value)) return undefined;
  for (const [name, type] of classesByName)
    if (
      type === value.constructor ||
      ('$ordinal' in value && type === Object.getPrototypeOf(value.constructor))
    )
      return name;
  return unrevived.get(value);
}

const isDecimal = (value: object): value is Digits =>
  value instanceof Digits || value instanceof decimalClass();

const PLAIN: unknown[] = [Object, Array, Map, Set, undefined];

/** Why an instance will not come back whole from its fields, if it will not. */
function lossOf(value: object, className: string | undefined): string | undefined {
  const type = value.constructor;
  if (PLAIN.includes(type) || typeof type !== 'function') return undefined;
  if (!className)
    return `an instance of ${type.name}, which no module of the project exports, will lose its class`;
  for (let each = type; each.prototype; each = Object.getPrototypeOf(each))
    if (String(each).includes('this.#')) return `the #private fields of ${className} are not kept`;
  return undefined;
}

/** The fields of a subclass. The elements of an array are its content. */
const fieldsOf = (value: object): [string, unknown][] =>
  Object.entries(value).filter(([key]) => !(Array.isArray(value) && /^\d+$/.test(key)));

/** What a stand-in holds now, as an object that stands for nothing. */
function copyOf(value: object): object {
  if (Array.isArray(value)) return [...value];
  if (value instanceof Map) return new Map(value);
  if (value instanceof Set) return new Set(value);
  if (value instanceof Date) return new Date(+value);
  return isDecimal(value) ? new Digits(value.toFixed()) : { ...value };
}

/**
 * A value as JSON-ready data. Objects go in a table and are referred to by index, so sharing and cycles survive.
 * `reportLoss` is told of each thing that will not come back as it is.
 */
export function serialize(root: unknown, reportLoss: (loss: string) => void = () => {}): StoredData {
  const table: Entry[] = [];
  const indexes = new Map<object, number>();
  const lose = (loss: string): null => (reportLoss(loss), null);
  const encode = (value: unknown): unknown => {
    if (typeof value === 'bigint') return { bigint: String(value) };
    if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
    if (value instanceof WholeDouble) return { double: value.value };
    if (typeof value === 'function' || typeof value === 'symbol')
      return lose(`a ${typeof value} becomes null`);
    if (typeof value !== 'object' || !value) return value ?? null;
    if ('drawElement' in value || 'nodeType' in value)
      return lose('a component or an element belongs to its page, and becomes null');
    if (!indexes.has(value)) {
      const index = table.push(['', null]) - 1;
      indexes.set(value, index);
      table[index] = describe(value);
    }
    return [indexes.get(value)];
  };
  const encodePairs = (pairs: Iterable<unknown[]>): unknown[][] =>
    Array.from(pairs, (pair) => pair.map(encode));

  const describeForm = (value: object, className: string | undefined): FormContent | undefined => {
    const standIn = standIns.get(value);
    if (standIn) {
      return [
        standIn.kind,
        encode(standIn.value),
        encode(copyOf(value)),
        standIn.text,
        encodePairs(standIn.fields),
      ];
    }
    const form = (value as { $stored?(): StoredForm }).$stored?.();
    if (!form) return undefined;
    if (form.loss) lose(form.loss);
    const text = Symbol.iterator in value ? '' : String(value);
    return [
      form.kind,
      encode(form.value),
      encode(form.content ?? {}),
      text,
      className ? encodePairs(fieldsOf(value)) : [],
    ];
  };

  const describe = (value: object): Entry => {
    const className = classNameOf(value);
    const form = describeForm(value, className);
    if (form) return ['form', form, className];
    if (value instanceof Date) return ['date', value.getTime()];
    if (isDecimal(value)) return ['big', value.toFixed()];
    const loss = lossOf(value, className);
    if ('$ordinal' in value) {
      if (!className && loss) lose(loss);
      return ['constant', Reflect.get(value, '$name'), className];
    }
    const isCollection = value instanceof Map || value instanceof Set || Array.isArray(value);
    if (isCollection && !PLAIN.includes(value.constructor))
      lose(`an instance of ${value.constructor.name} becomes a plain collection`);
    else if (loss) lose(loss);
    if (value instanceof Map) return ['map', encodePairs(value)];
    if (value instanceof Set) return ['set', [...value].map(encode)];
    if (Array.isArray(value)) return ['array', [...value].map(encode)];
    return ['object', encodePairs(Object.entries(value)), className];
  };
  return { root: encode(root), table };
}
