import { join } from 'node:path';
import { findClass } from '../../project/classes.js';
import type { Configuration } from '../../project/configuration.js';
import { importClass } from '../classes.js';
import type { Module } from '../module.js';
import { provideForClientFile } from '../script/client-needs.js';
import { quote } from '../writer.js';

/** Others may hold what only the server was meant to know, so they ship only if a page or a class names them. */
const PUBLIC_PROPERTY = /^org\.zkoss\.(?:theme|web\.preferred|zul\.(?!chart))/;

export function needsModule({
  properties,
  listeners,
  themeUris,
  themeClasses,
  scripts,
}: Configuration): boolean {
  const hasSettings = [...properties.keys()].some((name) => PUBLIC_PROPERTY.test(name));
  return hasSettings || [listeners, themeUris, themeClasses, scripts].some((list) => list.length);
}

/** Ships the library properties whose names occur in a text. */
export function useLibraryProperties(module: Module, text: string): void {
  for (const [name, value] of module.project.configuration.properties) {
    if (text.includes(name) && !PUBLIC_PROPERTY.test(name))
      module.hoist(`${module.helper('Library')}.setProperty(${quote(name)}, ${quote(value)});`);
  }
}

/** `zk.xml` and the add-ons, as a module that every page imports. */
export function compileConfiguration(module: Module): string {
  const { properties, listeners, themeUris, disabledThemeUris, themeClasses, scripts, files } =
    module.project.configuration;
  for (const path of files) module.dependencies.add(path);
  for (const uri of scripts) provideForClientFile(module, uri, join(module.project.root, 'index.zul'));
  const statements = [
    ...[...properties]
      .filter(([name]) => PUBLIC_PROPERTY.test(name))
      .map(([name, value]) => `${module.helper('Library')}.setProperty(${quote(name)}, ${quote(value)});`),
    ...themeUris
      .filter((uri) => !disabledThemeUris.includes(uri))
      .map((uri) => `${module.helper('addGlobalFile')}('style', ${quote(uri)});`),
    ...scripts.map((uri) => `${module.helper('addGlobalFile')}('script', ${quote(uri)});`),
  ];
  for (const name of listeners) {
    if (findClass(module.project, name.text))
      statements.push(`${module.helper('Configuration')}.addListener(${importClass(module, name.text)});`);
    else
      module.reporter.report('server-only', name.at(), {
        what: `The listener ${name.text}, which is not in the project,`,
        advice: 'It is left out.',
      });
  }
  for (const [part, name] of themeClasses) {
    if (findClass(module.project, name.text))
      statements.push(`${module.helper('ThemeFns')}.${part} = new ${importClass(module, name.text)}();`);
    else
      module.reporter.report('server-only', name.at(), {
        what: `The class ${name.text}, which is not in the project,`,
        advice: 'It is left out.',
      });
  }
  if (themeClasses.length || [...properties.keys()].some((name) => name.includes('.preferred')))
    statements.push(`${module.helper('restoreLook')}();`);
  return [...statements, 'export {};'].join('\n');
}
