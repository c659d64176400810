// The files and pages that markup names by path.
import type { Snippet } from '../diagnostics/snippet.js';
import type { Location } from '../diagnostics/source-file.js';
import { literalOf, type TextParts } from '../project/mentions.js';
import { isFile, PAGE_FILE } from '../project/project.js';
import type { Urgency } from './needs.js';
import type { UnitContext } from './unit.js';

/** The file at a path. One that is missing or out of bounds is reported. */
export function checkFile(
  { project, reporter }: UnitContext,
  path: string,
  location: Location,
): string | undefined {
  const file = project.locate(path, location.file.path);
  if (!project.allows(file)) reporter.report('outside-root', location, { path });
  else if (!isFile(file)) reporter.report('missing-file', location, { path });
  else return file;
  return undefined;
}

/** Imports the pages that a literal path may name. Gives false if there is none, which is reported. */
export function importPages(unit: UnitContext, path: string, location: Location): boolean {
  const { project, needs } = unit;
  const pages = project.pagesNamed(path, location.file.path).filter((page) => project.allows(page));
  if (!pages.length) checkFile(unit, path, location);
  for (const page of pages) if (page !== unit.path) needs.noteEffect(page, location);
  return pages.length > 0;
}

/** Notes the pages that a value may name. Gives false if a literal names none, which is reported. */
export function notePages(
  unit: UnitContext,
  paths: readonly TextParts[],
  location: Location,
  urgency: Urgency,
): boolean {
  const found = paths.map((path) => {
    const literal = literalOf(path);
    if (literal === undefined) unit.needs.pages.push({ path, urgency, location });
    return !literal || !PAGE_FILE.test(literal.split('?')[0]) || importPages(unit, literal, location);
  });
  return !found.includes(false);
}

/** Imports a macro's page, whose path starts from the file that defines the tag. Gives that path from the web root. */
export function importDefinedPage(unit: UnitContext, uri: Snippet): string | undefined {
  const file = checkFile(unit, uri.text, uri.at());
  if (file && file !== unit.path) unit.needs.noteEffect(file, uri.at());
  return file && unit.project.webPath(file);
}
