import { resolve } from 'node:path';
import { normalizePath } from 'vite';
import type { CompiledUnit } from '../../compile.js';
import type { Script } from './regroup.js';

/** The modules that a unit loads with `import()` before any page is built: pages, and the labels of no language. */
function loadedAhead({ provisions }: CompiledUnit): string[] {
  return [
    ...provisions.pages.flatMap(({ file, urgency }) => (urgency === 'at-once' ? file : [])),
    ...provisions.labelFiles.flatMap(([locale, file]) => (locale ? [] : file)),
  ].map(normalizePath);
}

/** Tells all the files that an entry fetches before it shows anything, its own first, so that its HTML can name them. */
export function startingFiles(
  scripts: readonly Script[],
  units: ReadonlyMap<string, CompiledUnit>,
): (entry: string) => string[] {
  const holders = new Map(
    scripts.flatMap(({ fileName, moduleIds }) => moduleIds.map((id) => [id, fileName])),
  );
  const needs = new Map(
    scripts.map(({ fileName, imports, moduleIds }) => {
      const ahead = moduleIds.flatMap((id) => units.get(resolve(id)) ?? []).flatMap(loadedAhead);
      return [fileName, [...imports, ...ahead.flatMap((id) => holders.get(id) ?? [])]];
    }),
  );
  return (entry) => {
    const found = new Set<string>();
    const add = (name: string): void => {
      if (found.has(name)) return;
      found.add(name);
      needs.get(name)?.forEach(add);
    };
    add(holders.get(entry)!);
    return [...found];
  };
}
