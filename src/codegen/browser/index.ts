import type { CheckedConfiguration } from '../../analysis/tree/units.js';
import type { LinkedUnit } from '../../link/index.js';
import { Module, type Printed, type PrintOptions } from '../module.js';
import { printPage } from '../page.js';
import { Printer, type Dialect } from '../printer.js';
import { key, quote, Writer } from '../writer.js';
import { printKnownScript } from './client-script.js';
import { construct, expressions } from './expressions.js';
import { Places } from './places.js';
import { JAVA } from '../../project/entries.js';
import { printProvisions } from './provisions.js';
import { statements } from './statements.js';
import { printInSteps } from './steps.js';
import { printTypedScript } from './zscript.js';

function dialectFor({ javaScripts, inlinePages, javaWaits }: LinkedUnit, places: Places): Dialect {
  const pageNames = new Map([...inlinePages].map(([{ page }, name]) => [page, name]));
  return {
    expressions,
    statements,
    block: javaWaits ? printInSteps : undefined,
    place: (place) => places.codeFor(place),
    script(print, script) {
      if (script.language === 'refused') return '() => {}';
      return script.language === 'Java'
        ? `(script) => {\n${javaScripts.get(script)}\n}`
        : printTypedScript(print, script, (page) => pageNames.get(page)!);
    },
  };
}

function configurationCode(module: Module, dialect: Dialect, configuration: CheckedConfiguration): string {
  const print = new Printer({ module, dialect, out: new Writer(), namesType: () => 'object' }, 'root');
  const { styles, scripts, listeners, themeParts } = configuration;
  return [
    ...styles.map((uri) => `${print.call('addGlobalFile', quote('style'), quote(uri))};`),
    ...scripts.map((uri) => `${print.call('addGlobalFile', quote('script'), quote(uri))};`),
    ...listeners.map((type) => `${module.helper('Configuration')}.addListener(${print.expression(type)});`),
    ...themeParts.map(([part, type]) => `${module.helper('ThemeFns')}.${part} = ${construct(print, type)};`),
    // The look is restored by the theme's parts, so they come first.
    ...(configuration.restoresLook ? [`${print.call('restoreLook')};`] : []),
    'export {};',
  ].join('\n');
}

function contentCode(module: Module, dialect: Dialect, { content, javaClasses }: LinkedUnit): string {
  switch (content.kind) {
    case 'page':
      return content.page ? `export default ${printPage(module, dialect, content.page)};` : '';
    case 'labels':
      return `export default {\n${[...content.labels].map(([name, text]) => `  ${key(name)}: ${quote(text)},\n`).join('')}};`;
    case 'configuration':
      return configurationCode(module, dialect, content);
    case 'java-class':
      return javaClasses;
    case 'script-module':
      return '';
  }
}

/** The module that runs in the browser. For a file of TypeScript, it is only what must be added to that. */
export function printForBrowser(unit: LinkedUnit, options: PrintOptions): Printed {
  const module = new Module(unit.path, unit.scope, options);
  const places = new Places(module, unit.webPath);
  const dialect = dialectFor(unit, places);
  printProvisions(module, unit.provisions);
  if (unit.javaWaits) module.hoist(`${unit.scope.importName(JAVA, '*')}.enableWaiting();`);
  for (const script of unit.knownScripts) module.hoist(printKnownScript(module, script));
  for (const [{ page }, name] of unit.inlinePages)
    module.hoist(`const ${name} = ${printPage(module, dialect, page)};`);
  const content = contentCode(module, dialect, unit);
  const revivable = unit.provisions.revivable.map(
    ([name, type]) => `${module.helper('revivable')}(${quote(name)}, ${type});`,
  );
  return module.finish(content, revivable.join('\n'), places.toString());
}
