// Declared types as a plain `ObjectMapper` or `Gson` has them, where that differs from a service's wire.
import { WholeDouble } from '../../core/java-text.js';
import { LosslessNumber } from '../../vendor/lossless-json.js';
import { toString as doubleText } from '../lang/double.js';
import { store, valueOf, type Property } from '../services/bean.js';
import * as wire from '../services/types.js';

export {
  bigInteger,
  bytes,
  constants,
  decimal,
  flag,
  int,
  list,
  long,
  map,
  set,
  text,
  uuid,
  type Type,
} from '../services/types.js';

const writeDouble = (value: number): unknown =>
  Number.isFinite(+value) ? new LosslessNumber(doubleText(+value)) : String(value);

export const double: wire.Type = { write: writeDouble, read: (json) => wire.double.read(json) };
export const boxedDouble: wire.Type = { write: writeDouble, read: (json) => wire.boxedDouble.read(json) };
export const date: wire.Type = { write: Number, read: (json) => wire.date.read(json) };

export const any: wire.Type = {
  write(value, around) {
    if (value instanceof WholeDouble) return writeDouble(+value);
    if (value instanceof Date) return +value;
    if (value instanceof Map) return wire.map(any, any).write(value, [...around, value]);
    const isCollection = typeof value === 'object' && Symbol.iterator in value;
    return isCollection ? wire.list(any).write(value, [...around, value]) : wire.any.write(value, around);
  },
  read: (json) => wire.any.read(json),
};

export function bean(make: () => object, list: () => Record<string, Property>): wire.Type {
  return {
    write(value, around) {
      if (around.includes(value))
        throw new RangeError('An object that holds itself cannot be written as JSON');
      const entries = Object.entries(list()).map(([name, property]) => [
        name,
        wire.write(property.type, valueOf(value, property), [...around, value]),
      ]);
      return Object.fromEntries(entries);
    },
    read(json) {
      if (!wire.isObject(json)) return wire.mismatch(json, 'an object');
      const value = make();
      for (const [name, property] of Object.entries(list()))
        if (Object.hasOwn(json, name)) store(value, property, wire.read(property.type, json[name]));
      return value;
    },
  };
}
