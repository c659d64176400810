import type { StoredForm } from '../core/stored-form.js';
import { ArrayBackedModel } from './array-backed-model.js';
import { indexOfEqual, memberOf } from './equality.js';
import { entriesOf, MapEntry } from './map-entry.js';

/** A map as a model. Its elements are entries, with a `key` and a `value`. */
export class ListModelMap<K = unknown, V = unknown> extends ArrayBackedModel<MapEntry<K, V>> {
  readonly innerMap: Map<K, V>;

  /** Copies `pairs`, unless `live` is set: then changes made through the model also change that map. */
  constructor(pairs?: Iterable<readonly [K, V]> | number | null, live = false) {
    const map = live && pairs instanceof Map ? pairs : new Map(typeof pairs === 'number' ? null : pairs);
    super(entriesOf(map));
    this.innerMap = map;
  }

  /** @internal */
  $stored(): StoredForm {
    return this.storedAs('ListModelMap', new Map(this.innerMap));
  }

  get(key: K): V | null {
    return this.innerMap.get(memberOf(this.innerMap, key)) ?? null;
  }

  /** Returns the value that the key had before. */
  put(key: K, value: V): V | null {
    const previous = this.get(key);
    const index = this.indexOfKey(key);
    this.innerMap.set(memberOf(this.innerMap, key), value);
    if (index < 0) {
      this.insertElements(this.elements.length, [new MapEntry(key, value)]);
    } else {
      this.elements[index].value = value;
      this.notifyChange(this.elements[index]);
    }
    return previous;
  }

  putAll(pairs: Iterable<readonly [K, V]>): void {
    for (const [key, value] of pairs) this.put(key, value);
  }

  remove(key: K): V | null {
    const previous = this.get(key);
    const index = this.indexOfKey(key);
    this.innerMap.delete(memberOf(this.innerMap, key));
    if (index >= 0) this.deleteElements(index, index + 1);
    return previous;
  }

  clear(): void {
    this.innerMap.clear();
    this.deleteElements(0, this.elements.length);
  }

  indexOfKey(key: unknown): number {
    return this.containsKey(key) ? indexOfEqual([...this.innerMap.keys()], key) : -1;
  }

  containsKey(key: unknown): boolean {
    return this.innerMap.has(memberOf(this.innerMap, key));
  }

  containsValue(value: unknown): boolean {
    return indexOfEqual(this.values(), value) >= 0;
  }

  keySet(): Set<K> {
    return new Set(this.innerMap.keys());
  }

  values(): V[] {
    return [...this.innerMap.values()];
  }

  entrySet(): Set<MapEntry<K, V>> {
    return new Set(this.elements);
  }

  override toString(): string {
    return `{${this.elements.join(', ')}}`;
  }

  protected override reordered(): void {
    this.innerMap.clear();
    for (const { key, value } of this.elements) this.innerMap.set(key, value);
    super.reordered();
  }
}
