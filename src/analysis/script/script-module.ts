import { RUNTIME } from '../../project/entries.js';
import { exportedClassesOf, importsOf, nameOf, readModule } from '../../project/script-modules.js';
import type { Content } from '../tree/units.js';
import type { UnitContext } from '../unit.js';
import { noteCode } from './code-needs.js';
import { scriptMentions } from './mentions.js';

/** A composer, a view model or any other TypeScript or JavaScript file of the project. */
export async function analyseScriptModule(unit: UnitContext, text: string): Promise<Content> {
  const module = readModule(unit.path, text);
  for (const { file, index } of importsOf(module)) unit.needs.noteModule(file, module.code.at(index));
  await noteCode(unit, scriptMentions(module, unit.dependencies), 'module');
  // Without the runtime, these are names of the module's own.
  if (!module.program.body.some(({ source }) => nameOf(source) === RUNTIME))
    for (const part of ['labels', 'look'] as const) unit.needs.parts.delete(part);
  return {
    kind: 'script-module',
    exportedClasses: unit.project.allows(unit.path) ? exportedClassesOf(module) : [],
  };
}
