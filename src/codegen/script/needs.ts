import { USES_LOOK } from '../../project/look.js';
import { withoutMarks } from '../../diagnostics/source-map.js';
import { computesIcons, iconStyles } from '../icons.js';
import type { Module } from '../module.js';
import { useLabels, usePagesNamedIn } from '../other-pages.js';
import { useLibraryProperties } from '../units/configuration.js';
import { quote } from '../writer.js';

/** Ships the icons that a text names. */
export function useIcons(module: Module, text: string): void {
  const css = text.includes('z-icon-') ? iconStyles(text) : '';
  if (css) module.hoist(`${module.helper('addStyles')}(${quote(css)});`);
  if (computesIcons(text)) module.hoist(`${module.helper('loadIconsOnDemand')}();`);
}

export function useLook(module: Module, text: string): void {
  if (USES_LOOK.test(text)) module.hoist(`${module.helper('restoreLook')}();`);
}

/** Gives a module what its script, in any language, may ask for at run time: pages, labels, icons and settings. */
export function provideFor(module: Module, code: string): void {
  usePagesNamedIn(module, code);
  if (/\b[Ll]abels\b/.test(code)) useLabels(module);
  useLook(module, code);
  useIcons(module, code);
  useLibraryProperties(module, code);
}

const EXPORTED_CLASS = /^export\s+(?:default\s+)?(?:abstract\s+)?class\s+(?!extends\b)([\w$]+)/gm;

/** Statements that make a module's classes known by name, so that their instances in the session can be revived. */
export function registerClasses(module: Module, code: string): string {
  const stem = module.project
    .webPath(module.path)
    .replace(/\.\w+$/, '')
    .split('/')
    .slice(-2)
    .join('/');
  const names = [...withoutMarks(code).matchAll(EXPORTED_CLASS)].map(([, name]) => name);
  return names
    .map((name) => `${module.helper('revivable')}(${quote(`${stem}#${name}`)}, ${name});`)
    .join('\n');
}
