// Decides which of the runtime's chunks become one file. A bundler makes a chunk for every set of pages that share
// some code, so that a page of a large site would fetch a hundred small files.

export interface Chunk {
  readonly name: string;
  /** Its gzipped bytes. */
  readonly size: number;
  readonly imports: readonly string[];
  /** A chunk with code of the project stays as it is, so that the code runs when it did. */
  readonly isRuntime: boolean;
  /** Whether running it does something, so that only what imports it may get it. */
  readonly hasEffects: boolean;
}

/** The bytes that a page does not need, and that it would rather fetch than make one more request. */
const REQUEST_COST = 6000;

interface Group {
  readonly names: string[];
  size: number;
  /** A bit for each page that fetches it. */
  readonly pages: Uint32Array;
  /** The chunks with effects that run when it does. */
  readonly effects: string;
  /** All the groups that it imports, directly or not. */
  readonly needs: Set<Group>;
}

/** How many pages fetch `a` and not `b`. */
function onlyIn(a: Group, b?: Group): number {
  let count = 0;
  for (let word = 0; word < a.pages.length; word++)
    for (let bits = a.pages[word] & ~(b?.pages[word] ?? 0); bits; bits &= bits - 1) count++;
  return count;
}

/** What joining two groups saves all pages together. Each page gets the other's code, and all that it imports. */
function gainOf(a: Group, b: Group): number {
  if (a.effects !== b.effects) return 0;
  let gain = (onlyIn(a) - onlyIn(a, b)) * REQUEST_COST - onlyIn(a, b) * b.size - onlyIn(b, a) * a.size;
  for (const [one, other] of [
    [a, b],
    [b, a],
  ])
    for (const needed of other.needs) {
      if (gain <= 0) return 0;
      if (needed === one) continue;
      // Files that import each other would run a class before its base.
      if (needed.needs.has(one)) return 0;
      gain -= onlyIn(one, needed) * (needed.size + REQUEST_COST);
    }
  return gain;
}

function join(groups: Set<Group>, kept: Group, gone: Group): void {
  groups.delete(gone);
  kept.names.push(...gone.names);
  kept.size += gone.size;
  for (const needed of gone.needs) kept.needs.add(needed);
  kept.needs.delete(kept);
  kept.needs.delete(gone);
  for (const group of groups)
    if (group.needs.delete(gone) || group.needs.has(kept))
      for (const needed of [kept, ...kept.needs]) group.needs.add(needed);
  const pages = kept.pages.map((bits, word) => bits | gone.pages[word]);
  for (const group of [kept, ...kept.needs]) pages.forEach((bits, word) => (group.pages[word] |= bits));
}

function importedBy(chunks: ReadonlyMap<string, Chunk>, name: string): Set<string> {
  const found = new Set([name]);
  for (const each of found) for (const other of chunks.get(each)?.imports ?? []) found.add(other);
  return found;
}

/** A group for each set of pages, with the runtime's chunks that exactly those pages fetch. */
function firstGroups(chunks: ReadonlyMap<string, Chunk>, pages: readonly string[]): Set<Group> {
  const fetchers = new Map<string, Uint32Array>();
  pages.forEach((page, index) => {
    for (const name of importedBy(chunks, page)) {
      if (!fetchers.has(name)) fetchers.set(name, new Uint32Array(Math.ceil(pages.length / 32)));
      fetchers.get(name)![index >> 5] |= 1 << (index & 31);
    }
  });
  const byPages = new Map<string, Group>();
  const byChunk = new Map<string, Group>();
  for (const [name, bits] of fetchers) {
    const imported = [...importedBy(chunks, name)].sort();
    if (!imported.every((each) => chunks.get(each)?.isRuntime)) continue;
    const effects = imported.filter((each) => chunks.get(each)!.hasEffects).join();
    const key = `${bits.join()} ${effects}`;
    const group = byPages.get(key) ?? { names: [], size: 0, pages: bits, effects, needs: new Set() };
    group.names.push(name);
    group.size += chunks.get(name)!.size;
    byPages.set(key, group);
    byChunk.set(name, group);
  }
  for (const [name, group] of byChunk)
    for (const other of importedBy(chunks, name)) group.needs.add(byChunk.get(other)!);
  const groups = new Set(byPages.values());
  for (const group of groups) {
    for (const needed of group.needs) for (const further of needed.needs) group.needs.add(further);
    group.needs.delete(group);
  }
  return groups;
}

/** The sets of chunks to join, so that the pages together spend least on bytes and requests. `pages` are chunks too. */
export function groupChunks(chunks: readonly Chunk[], pages: readonly string[]): string[][] {
  const groups = firstGroups(new Map(chunks.map((chunk) => [chunk.name, chunk])), pages);
  for (;;) {
    const all = [...groups];
    const pairs = all
      .flatMap((a, index) => all.slice(index + 1).map((b) => ({ a, b, gain: gainOf(a, b) })))
      .filter(({ gain }) => gain > 0)
      .sort((one, other) => other.gain - one.gain);
    if (!pairs.length) return all.map(({ names }) => names);
    // One round takes all the pairs that are nearly as good as the best, since weighing every pair is slow.
    for (const { a, b } of pairs)
      if (groups.has(a) && groups.has(b) && gainOf(a, b) >= pairs[0].gain * 0.8) join(groups, a, b);
  }
}
