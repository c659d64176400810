import { plain } from '../../core/java-text.js';
import type { Dynamic } from '../language/types.js';
import { LinkedHashMap } from '../util/maps.js';

/** The JSON text of maps, collections and simple values. */
export function toJSONString(value: unknown): string {
  return JSON.stringify(value ?? null, (_, part: unknown) => {
    if (part instanceof Map) return Object.fromEntries(part);
    return part instanceof Object && Symbol.iterator in part ? [...(part as Iterable<unknown>)] : plain(part);
  });
}

export class JSONObject<K = Dynamic, V = Dynamic> extends LinkedHashMap<K, V> {
  override toString(): string {
    return toJSONString(this);
  }
}

export class JSONArray<E = Dynamic> extends Array<E> {
  override toString(): string {
    return toJSONString(this);
  }
}

function parse(text: string): Dynamic {
  return JSON.parse(text, (_, part: unknown) => {
    if (Array.isArray(part)) return JSONArray.from(part);
    return part instanceof Object ? new JSONObject(new Map(Object.entries(part))) : part;
  });
}

export class JSONValue {
  static parse(text: string): Dynamic {
    return parse(text);
  }

  static toJSONString(value: unknown): string {
    return toJSONString(value);
  }
}

export class JSONParser {
  parse(text: string): Dynamic {
    return parse(text);
  }
}
