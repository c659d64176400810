import { dirname, resolve } from 'node:path';
import { Sources } from '../../analysis/sources.js';
import { compileForTypes } from '../../compile.js';
import { findWebRoot, Project, type ProjectOptions } from '../../project/project.js';
import { importedJava, javaTypes } from './java-types.js';
import { linksOf } from './positions.js';

/** TypeScript's span: where it starts and how long it is in the generated code, then in the page, its kind and features. */
type Span = [number, number, number, number, number, number?];

export interface MappedPage {
  text: string;
  extension: '.ts';
  mappings: Span[];
  diagnostics: { messageText: string; start: number; length: number; code: number }[];
}

const VERBATIM = 0;
const ATOM = 1;
const NO_FEATURES = 0;

/** Gives the offset of a line and a column, both from 0. */
function offsetsIn(text: string): (line: number, column: number) => number {
  const starts = [0, ...[...text.matchAll(/\r+\n|[\r\n]/g)].map((match) => match.index + match[0].length)];
  return (line, column) => Math.min(text.length, (starts[line] ?? text.length) + column);
}

/** TypeScript wants a number for each kind of diagnostic. This one stays the same as others are added. */
function numberOf(code: string): number {
  return [...code].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) % 90_000, 0) + 10_000;
}

export function projectOf(configFile: string, options: ProjectOptions = {}): Project {
  const folder = dirname(configFile);
  const inFolder = (path: string): string => resolve(folder, path);
  return new Project({
    ...options,
    root: options.root ? inFolder(options.root) : findWebRoot(folder),
    sourceRoots: [...(options.sourceRoots ?? []), 'src'].map(inFolder),
    aliases: Object.fromEntries(
      Object.entries(options.aliases ?? {}).map(([name, path]) => [name, inFolder(path)]),
    ),
  });
}

/** A page as the TypeScript that the type checker and editors read, with the spans that lead back to the page. */
export async function mapPage(project: Project, file: string, content: string): Promise<MappedPage> {
  const { code, map, diagnostics } = await compileForTypes(new Sources(project), file, content);
  const [inCode, inPage] = [code, content].map(offsetsIn);
  const points = linksOf(map)
    .filter((link) => link.file === file)
    .map((link) => [inCode(link.line, link.column), inPage(link.sourceLine, link.sourceColumn)]);

  const mappings = points.flatMap(([start, original], index): Span[] => {
    const end = points[index + 1]?.[0] ?? code.length;
    const token = /^(?:[\w$]+|'[^'\n]*')/.exec(code.slice(start, Math.min(end, start + 200)))?.[0] ?? '';
    const same = content.startsWith(token, original) ? token.length : 0;
    const isAfterDot = code[start - 1] === '.' && content[original - 1] === '.';
    const spans: Span[] = same || isAfterDot ? [[start, same, original, same, VERBATIM]] : [];
    // Errors in the code around a name still have a place, but hover and rename do not reach it.
    if (end > start + same)
      spans.push([start + same, end - start - same, original + same, 0, ATOM, NO_FEATURES]);
    return spans;
  });
  const errors = diagnostics.filter((each) => each.severity === 'error' && each.file === file);
  return {
    text: code.includes('export default')
      ? code
      : "import type { PageDefinition } from 'zulc/runtime';\nexport default {} as PageDefinition;",
    extension: '.ts',
    mappings,
    diagnostics: errors.map((each) => ({
      messageText: each.message,
      start: inPage(each.line - 1, each.column - 1),
      length: 0,
      code: numberOf(each.code),
    })),
  };
}

/** A Java file as its types. Where no TypeScript imports Java, that work is saved. */
export async function mapJava(project: Project, file: string): Promise<MappedPage> {
  const sources = new Sources(project);
  const text = importedJava(sources).length ? (await javaTypes(sources, file)).code : 'export {};';
  return { text, extension: '.ts', mappings: [], diagnostics: [] };
}
