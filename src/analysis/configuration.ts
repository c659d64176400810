import type { Snippet } from '../diagnostics/snippet.js';
import type { Location } from '../diagnostics/source-file.js';
import { findClass } from '../project/classes.js';
import { importClass } from './classes.js';
import { noteClientFile } from './script/client-needs.js';
import { isReadByRuntime } from './script/settings.js';
import type { Expression } from './tree/expressions.js';
import type { Content } from './tree/units.js';
import type { UnitContext } from './unit.js';

/** Makes a page depend on `zk.xml` and the add-ons, and import their module if they make pages do anything. */
export function noteConfiguration(unit: UnitContext, location: Location): void {
  const { files, diagnostics, properties, listeners, themeUris, themeClasses, scripts } =
    unit.project.configuration;
  for (const path of files) unit.dependencies.add(path);
  unit.reporter.diagnostics.push(...diagnostics);
  const hasSettings = [...properties.keys()].some(isReadByRuntime);
  if (hasSettings || [listeners, themeUris, themeClasses, scripts].some((list) => list.length))
    unit.needs.noteEffect(files[0], location);
}

function configuredClass(unit: UnitContext, name: Snippet, title: string): Expression[] {
  const type = findClass(unit.project, name.text) && importClass(unit, name.text, name.at());
  if (!type)
    unit.reporter.report('server-only', name.at(), {
      what: `The ${title} ${name.text}, which is not in the project,`,
      advice: 'It is left out.',
    });
  return type ? [type] : [];
}

/** `zk.xml` and the add-ons, as a module that every page imports. */
export function analyseConfiguration(unit: UnitContext): Content {
  const { project, needs } = unit;
  const { properties, listeners, themeUris, disabledThemeUris, themeClasses, scripts, files } =
    project.configuration;
  const location = project.read(unit.path).at(0);
  for (const path of files) unit.dependencies.add(path);
  for (const uri of scripts) noteClientFile(unit, uri, project.locate('/index.zul', ''));
  for (const name of [...properties.keys()].filter(isReadByRuntime)) needs.settings.set(name, location);
  return {
    kind: 'configuration',
    styles: themeUris.filter((uri) => !disabledThemeUris.includes(uri)),
    scripts,
    restoresLook:
      themeClasses.length > 0 || [...needs.settings.keys()].some((name) => name.includes('.preferred')),
    listeners: listeners.flatMap((name) => configuredClass(unit, name, 'listener')),
    themeParts: themeClasses.flatMap(([part, name]) =>
      configuredClass(unit, name, 'class').map((type) => [part, type] as const),
    ),
  };
}
