import type { Snippet } from '../diagnostics/snippet.js';
import type { Location } from '../diagnostics/source-file.js';
import { libraryClass } from '../java/library-index.js';
import { exportFor, findClass, type ProjectClass } from '../project/classes.js';
import { JAVA, RUNTIME } from '../project/entries.js';
import type { PageContext } from './context.js';
import { checkFile } from './files.js';
import { NULL, type Expression, type ImportedClass } from './tree/expressions.js';
import type { UnitContext } from './unit.js';

const MODULE_PATH = /^\.{0,2}\/.*\.(ts|js|java)$/;

function importProjectClass(
  { needs }: UnitContext,
  { path, exported }: ProjectClass,
  name: string,
  nested: readonly string[],
  location: Location,
): ImportedClass {
  // A class can reach all of the runtime, so what only script needs must be there.
  needs.parts.add('script-api');
  needs.noteModule(path, location);
  for (const each of nested) needs.noteName(each);
  return { kind: 'imported-class', from: path, exported, name, nested, location };
}

/** The class of a full name, if there is one. */
export function importClass(
  unit: UnitContext,
  qualifiedName: string,
  location: Location,
): ImportedClass | undefined {
  const [outer, ...nested] = qualifiedName.split(/(?<=\w)\$/);
  const name = outer.slice(outer.lastIndexOf('.') + 1);
  const found = findClass(unit.project, outer);
  if (found) return importProjectClass(unit, found, name, nested, location);
  if (outer.startsWith('org.zkoss.') && unit.catalogue.exports.includes(name)) {
    if (name === 'Labels') unit.needs.parts.add('labels');
    if (/^(?:Themes|ThemeFns|Preferences)$/.test(name)) unit.needs.parts.add('look');
    return { kind: 'imported-class', from: RUNTIME, exported: name, name, nested, location };
  }
  const exported = libraryClass(outer);
  if (exported && /^Security(?:ContextHolder|Util)$/.test(name)) {
    if (unit.project.services) unit.needs.parts.add('current-user');
    else unit.reporter.report('no-back-end', location, {});
  }
  return exported
    ? { kind: 'imported-class', from: JAVA, exported, name: exported, nested: [], location }
    : undefined;
}

/** The full names that a name may stand for, given the page's `<?import?>` directives. */
export function candidatesFor(page: PageContext, name: string): string[] {
  const imported = page.classImports.flatMap((each) => {
    if (each.endsWith('.*')) return each.slice(0, -1) + name;
    return each.endsWith(`.${name}`) || each === name ? each : [];
  });
  return name.includes('.') ? [name] : imported;
}

function importByPath({ unit }: PageContext, name: Snippet): Expression | undefined {
  const path = checkFile(unit, name.text, name.at());
  const found = path && exportFor(path);
  if (!found) return undefined;
  return importProjectClass(
    unit,
    found,
    found.exported === 'default' ? 'PageClass' : found.exported,
    [],
    name.at(),
  );
}

/** The class that `apply`, `use` or the like names. A missing one is reported. */
export function resolveClass(page: PageContext, source: Snippet): Expression | undefined {
  const name = source.trim();
  if (page.scripts.classes.has(name.text)) return { kind: 'lookup', name: name.text };
  if (MODULE_PATH.test(name.text)) return importByPath(page, name);
  for (const candidate of [...candidatesFor(page, name.text), name.text]) {
    const type = importClass(page.unit, candidate, name.at());
    if (type) return type;
  }
  const advice = name.text.startsWith('org.zkoss.z')
    ? 'the runtime has no class of that name.'
    : `write ${name.text.replaceAll('.', '/')}.ts under a source root, or name its folder with --source-root.`;
  page.reporter.report('missing-class', name.at(), { name: name.text, advice });
  return undefined;
}

/** An instance of the class that `name` names, or `NULL` if it is missing. */
export function newInstance(page: PageContext, name: Snippet, ...args: Expression[]): Expression {
  const type = resolveClass(page, name);
  return type ? { kind: 'instance', type, args } : NULL;
}
