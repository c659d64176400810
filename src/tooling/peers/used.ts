import { parseSync } from 'oxc-parser';
import type { Rolldown } from 'vite';
import { loadCatalogue } from '../../project/catalogue.js';

const RUNTIME = /^zulc\/runtime(?:\/internal)?$/;
const EVERYTHING = '*';

/** The names that a module takes from the runtime. */
function namesTaken(code: string): string[] {
  const { staticImports, staticExports, dynamicImports } = parseSync('module.js', code).module;
  const imported = staticImports
    .filter(({ moduleRequest }) => RUNTIME.test(moduleRequest.value))
    .flatMap(({ entries }) => entries);
  const passedOn = staticExports
    .flatMap(({ entries }) => entries)
    .filter(({ moduleRequest }) => RUNTIME.test(moduleRequest?.value ?? ''));
  const isLoadedWhole = dynamicImports.some(({ moduleRequest: { start, end } }) =>
    RUNTIME.test(code.slice(start + 1, end - 1)),
  );
  const names = [...imported, ...passedOn].map(({ importName }) => importName.name ?? EVERYTHING);
  return isLoadedWhole ? [EVERYTHING] : names;
}

/**
 * The optional peers of the widgets that an application imports. The runtime exports every widget, so without this
 * the bundler would read every installed library, only to drop it.
 */
export async function usedPeers(
  bundler: Rolldown.PluginContext,
  isRuntime: (id: string) => boolean,
): Promise<Set<string>> {
  const names = new Set<string>();
  const seen = new Set<string>();
  const visit = async (id: string): Promise<void> => {
    if (seen.has(id) || isRuntime(id)) return;
    seen.add(id);
    const module = await bundler.load({ id, resolveDependencies: true });
    const imports = [...module.importedIds, ...module.dynamicallyImportedIds];
    if (imports.some(isRuntime)) for (const name of namesTaken(module.code ?? '')) names.add(name);
    await Promise.all(imports.map(visit));
  };
  await Promise.all([...bundler.getModuleIds()].map(visit));
  return new Set(
    Object.values(loadCatalogue().tags)
      .filter(({ className }) => names.has(className) || names.has(EVERYTHING))
      .flatMap(({ packages }) => packages ?? []),
  );
}
