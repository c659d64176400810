import type { RuntimePart } from '../../analysis/needs.js';
import type { Provisions } from '../../link/index.js';
import { INTERNAL, RUNTIME } from '../../project/entries.js';
import type { Helper, Module } from '../module.js';
import { objectLiteral, quote } from '../writer.js';

/** What turns each part on, in the order in which they must be. */
const STARTERS: readonly (readonly [RuntimePart, Helper])[] = [
  ['look', 'restoreLook'],
  ['session', 'useSession'],
  ['icon-loader', 'loadIconsOnDemand'],
  ['named-pages', 'preloadNamedPages'],
  ['client-engine', 'installClientGlobals'],
  ['jquery', 'useJQuery'],
  ['widget-classes', 'useWidgetClasses'],
  ['client-utilities', 'useClientUtilities'],
  ['client-binder', 'useClientBinder'],
];

const PAGE_LOADERS = [
  ['at-once', 'preloadPages'],
  ['named', 'namedPages'],
  ['on-demand', 'lazyPages'],
] as const;

/** Writes the imports and the statements that give a module what it needs. */
export function printProvisions(module: Module, provisions: Provisions): void {
  const { scope } = module;
  const { parts, pages } = provisions;
  const call = (name: Helper, ...args: string[]): void =>
    module.hoist(`${module.helper(name)}(${args.join(', ')});`);
  const loaders = (files: readonly (readonly [string, string])[]): string =>
    objectLiteral(files.map(([name, file]) => [name, module.loader(file)]));

  if (parts.has('script-api')) scope.importEffect(RUNTIME);
  for (const file of provisions.effects) scope.importEffect(file);
  for (const { file, urgency } of pages) if (urgency === 'imported') scope.importEffect(file);
  for (const { name, value } of provisions.settings)
    module.hoist(`${module.helper('Library')}.setProperty(${quote(name)}, ${quote(value)});`);
  if (provisions.isIncomplete) call('previewIsIncomplete');
  if (provisions.iconStyles) call('addStyles', quote(provisions.iconStyles));
  for (const [part, starter] of STARTERS) if (parts.has(part)) call(starter);
  if (provisions.userSource) call('useCurrentUser', quote(provisions.userSource));
  for (const [trigger, exported] of provisions.features)
    call('enable', quote(trigger), scope.importName(INTERNAL, exported));
  for (const [name, bean] of provisions.beans) {
    const type = bean.path === module.path ? bean.exported : scope.importName(bean.path, bean.exported);
    call('provideBean', quote(name), quote(bean.ownName), `() => ${type}`, quote(bean.scope));
  }
  if (provisions.labelFiles.length) call('useLabels', loaders(provisions.labelFiles));
  for (const [urgency, helper] of PAGE_LOADERS) {
    const own = pages.filter((page) => page.urgency === urgency);
    if (own.length) call(helper, loaders(own.map(({ path, file }) => [path, file])));
  }
}
