import { componentsOf, type Scope } from '../page/scope.js';
import type { Component } from '../core/component.js';
import type { ForEachStatus } from '../core/template.js';
import type { Region } from './region.js';

interface Entry {
  readonly status: ForEachStatus;
  readonly region: Region;
  /** Whether it is in the new list, and not yet at its place there. */
  isWaiting: boolean;
}

export type Fill = (scope: Scope, status: ForEachStatus, region: Region) => void;

/** The entry that each round takes over. Most items keep their distance from one end, and need no map. */
function match(entries: readonly Entry[], rounds: readonly ForEachStatus[]): (Entry | undefined)[] {
  const take = (entry: Entry | undefined, round: ForEachStatus): Entry | undefined => {
    if (!entry || entry.isWaiting || entry.status.current !== round.current) return undefined;
    entry.isWaiting = true;
    return entry;
  };
  const shift = entries.length - rounds.length;
  const matched = rounds.map(
    (round, index) => take(entries[index], round) ?? take(entries[index + shift], round),
  );
  if (!matched.includes(undefined)) return matched;
  const unused = new Map<unknown, Entry[]>();
  for (const entry of entries.toReversed()) {
    if (entry.isWaiting) continue;
    const same = unused.get(entry.status.current);
    if (same) same.push(entry);
    else unused.set(entry.status.current, [entry]);
  }
  return rounds.map((round, index) => matched[index] ?? take(unused.get(round.current)?.pop(), round));
}

/** The entries of a list. An item that stays keeps its components, wherever it moves. */
export class KeyedList {
  #entries: Entry[] = [];

  constructor(
    private readonly region: Region,
    private readonly fill: Fill,
  ) {}

  show(rounds: readonly ForEachStatus[], isAnew: boolean): void {
    const { region } = this;
    const after = region.next();
    for (const entry of this.#entries) entry.isWaiting = false;
    const reused = isAnew ? [] : match(this.#entries, rounds);
    for (const entry of this.#entries.toReversed()) if (!entry.isWaiting) entry.region.clear();
    const staying = this.#entries.filter((entry) => entry.isWaiting);
    let cursor = 0;
    const nextComponent = (): Component | null => {
      for (let index = cursor; index < staying.length; index++) {
        const first = staying[index].isWaiting && componentsOf(staying[index].region.parts)[0];
        if (first) return first;
      }
      return after;
    };
    const keep = (entry: Entry, { index, size, begin, end }: ForEachStatus): void => {
      // An entry that went further down is stepped over, so that it moves and the many after it do not.
      if (staying[cursor + 1] === entry) cursor++;
      if (staying[cursor] !== entry) {
        const before = nextComponent();
        for (const component of componentsOf(entry.region.parts)) region.host.insertBefore(component, before);
      }
      const { status } = entry;
      [status.index, status.size, status.begin, status.end] = [index, size, begin, end];
      entry.isWaiting = false;
      while (staying[cursor]?.isWaiting === false) cursor++;
    };

    // The list is whole before any markup runs, which may fail.
    this.#entries = rounds.map(
      (status, index) => reused[index] ?? { status, region: region.inner(), isWaiting: false },
    );
    region.parts.length = 0;
    for (const entry of this.#entries) region.parts.push(entry.region);
    region.fill((scope) => {
      this.#entries.forEach((entry, index) => {
        const { status, region: inner } = entry;
        if (reused[index]) keep(entry, rounds[index]);
        else this.fill(scope.derive({ before: nextComponent(), parts: inner.parts }), status, inner);
      });
    }, after);
  }
}
