import { execute, track } from '../core/execution.js';
import type { Comparator, SortDirection } from './comparator.js';
import { FieldComparator, type SortField } from './field-comparator.js';
import type { LoadState } from './loading.js';

/** What every request to a back end is told. */
export interface RemoteQuery {
  /** The fields of the sorted column's `sort="auto(…)"`; none until one is sorted. */
  readonly sort: readonly SortField[];
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** The requests of a remote model, at most one for each key. The answer to a cancelled one is dropped. */
export class Requests<Key> {
  readonly running = new Map<Key, AbortController>();
  readonly failures = new Map<Key, unknown>();
  #comparator: unknown;
  #ascending = true;

  constructor(private readonly stateChanged: () => void) {}

  get state(): LoadState {
    return this.failures.size ? 'failed' : this.running.size ? 'loading' : 'ready';
  }

  get error(): unknown {
    return this.failures.values().next().value ?? null;
  }

  /** Does nothing while a request for `key` runs or has failed. */
  start<Answer>(key: Key, ask: (query: RemoteQuery) => Promise<Answer>, use: (answer: Answer) => void): void {
    if (this.running.has(key) || this.failures.has(key)) return;
    const controller = new AbortController();
    const { signal } = controller;
    const sort = this.#comparator instanceof FieldComparator ? this.#comparator.fields : [];
    const finish = (take: () => void): void => {
      if (signal.aborted) return;
      this.running.delete(key);
      execute(() => {
        take();
        this.stateChanged();
      });
    };
    this.running.set(key, controller);
    const answer = new Promise<Answer>((resolve) => resolve(ask({ sort, signal })));
    track(
      answer.then(
        (value) => finish(() => use(value)),
        (error: unknown) => finish(() => this.failures.set(key, error)),
      ),
    );
    this.stateChanged();
  }

  /** Aborts requests and forgets failures, but for those whose key is still wanted. */
  cancel(isWanted: (key: Key) => boolean = () => false): void {
    for (const key of [...this.running.keys(), ...this.failures.keys()]) {
      if (isWanted(key)) continue;
      this.running.get(key)?.abort();
      this.running.delete(key);
      this.failures.delete(key);
    }
  }

  retry(): void {
    this.failures.clear();
    this.stateChanged();
  }

  sortBy(comparator: Comparator<never> | undefined, ascending: boolean): void {
    if (!comparator) return;
    if (!(comparator instanceof FieldComparator))
      throw new TypeError('A back end sorts by fields: write sort="auto(name)", or pass a FieldComparator');
    this.#comparator = comparator;
    this.#ascending = ascending;
  }

  directionOf(comparator: unknown): SortDirection {
    if (comparator !== this.#comparator) return 'natural';
    return this.#ascending ? 'ascending' : 'descending';
  }
}

/** `members`, with each that has the key of one of `fresh` replaced by that. */
export function renewed<E>(members: Iterable<E>, fresh: readonly E[], key: (element: E) => unknown): E[] {
  const byKey = new Map(fresh.map((element) => [key(element), element]));
  return Array.from(members, (member) => byKey.get(key(member)) ?? member);
}
