import { fileOf, isSource, OTHER_CODE } from './keys.js';

/** Some code, as the graph knows it. */
export interface Caller {
  readonly key: string;
  /** What a message calls it. */
  readonly name?: string | undefined;
  /** Where it is, if nothing can wait there: "a comparator". */
  readonly obstacle?: string | undefined;
  /** Whether it waits only if it must. Its callers then wait for the pages that it creates. */
  readonly isReluctant?: boolean | undefined;
}

/** Who calls whom, and from that, who waits. It is plain data, which the translations of a project share. */
export class CallGraph {
  readonly #callees = new Map<string, Set<string>>();
  readonly #callers = new Map<string, Caller>();
  /** For each that waits, the callee that is nearest to the reason. */
  #waiting = new Map<string, string>();
  #runningOthers = new Map<string, string>();
  #hasSources = false;

  /** A graph that can be added to without changing this one. */
  copy(): CallGraph {
    const copy = new CallGraph();
    for (const [key, callees] of this.#callees) copy.#callees.set(key, new Set(callees));
    for (const [key, caller] of this.#callers) copy.#callers.set(key, caller);
    return copy;
  }

  add(caller: Caller, callee: string): void {
    this.#callers.set(caller.key, caller);
    this.#callees.set(caller.key, (this.#callees.get(caller.key) ?? new Set<string>()).add(callee));
  }

  /** Decides who waits. Until then, nobody does. */
  solve(): this {
    const callersOf = new Map<string, string[]>();
    for (const [key, callees] of this.#callees) {
      if (this.#callers.get(key)!.obstacle) continue;
      for (const callee of callees)
        (callersOf.get(callee) ?? callersOf.set(callee, []).get(callee)!).push(key);
    }
    const reaching = (ends: readonly string[]): Map<string, string> => {
      const found = new Map(ends.map((key) => [key, '']));
      for (const key of found.keys())
        for (const caller of callersOf.get(key) ?? []) if (!found.has(caller)) found.set(caller, key);
      return found;
    };
    this.#waiting = reaching([...callersOf.keys()].filter(isSource));
    this.#hasSources = this.#waiting.size > 0;
    this.#runningOthers = reaching(this.#hasSources ? [OTHER_CODE] : []);

    // Code that creates a page waits for its composers too, unless that would stop one of its own callers.
    const stoppers = [...this.#callers.values()].filter(
      ({ obstacle, isReluctant }) => obstacle || isReluctant,
    );
    const immediate = new Set(stoppers.map(({ key }) => key).filter((key) => !this.#waiting.has(key)));
    for (const key of immediate) for (const callee of this.#callees.get(key) ?? []) immediate.add(callee);
    for (const [key, next] of this.#runningOthers)
      if (key !== OTHER_CODE && !immediate.has(key) && !this.#waiting.has(key)) this.#waiting.set(key, next);
    return this;
  }

  /** Whether anything in it waits. */
  get hasSources(): boolean {
    return this.#hasSources;
  }

  waits(key: string): boolean {
    return isSource(key) || this.#waiting.has(key);
  }

  /** Whether code may return while Java that it set off is still waiting. */
  runsOthers(key: string): boolean {
    return this.#runningOthers.has(key);
  }

  /** The names on the way from code that waits to its reason. */
  chain(from: string): string[] {
    const names: string[] = [];
    for (let key: string | undefined = from; key; key = this.#waiting.get(key)) {
      const name = isSource(key) ? key.slice(1) : key === OTHER_CODE ? key : this.#callers.get(key)?.name;
      if (name && name !== names.at(-1)) names.push(name);
    }
    return names;
  }

  /** The files whose code decides what waits in one. */
  filesBehind(path: string): Set<string> {
    const reached = new Set([...this.#callees.keys()].filter((key) => fileOf(key) === path));
    for (const key of reached) for (const callee of this.#callees.get(key) ?? []) reached.add(callee);
    return new Set([...reached].flatMap((key) => fileOf(key) ?? []));
  }
}
