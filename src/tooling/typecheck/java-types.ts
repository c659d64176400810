// The types of the Java classes that TypeScript imports, such as the client of a service.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readingHost } from '../../analysis/script/java-host.js';
import type { Sources } from '../../analysis/sources.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { isFile } from '../../project/project.js';
import { Imports } from '../migrate/imports.js';

const JAVA_IMPORT = /['"](\.{1,2}\/[^'"\n]*\.java)['"]/g;

/** The `.java` files that the project's TypeScript may import. One too many does no harm. */
export function importedJava(sources: Sources): string[] {
  return sources
    .filesWith(/\.java['"]/)
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(JAVA_IMPORT)].map(([, path]) => resolve(dirname(file), path)),
    )
    .filter((file) => isFile(file) && sources.project.allows(file));
}

/** A Java file as TypeScript that is good for its types alone, with the other Java files that it names. */
export async function javaTypes(
  sources: Sources,
  path: string,
): Promise<{ code: string; named: Set<string> }> {
  const { translateClass } = await import('../../java/index.js');
  const file = sources.project.read(path);
  const declared = (await sources.openJava()).classesIn(file).map(({ binding }) => binding);
  const imports = new Imports(path, declared, '.java');
  const named = new Set<string>();
  const add = (from: string, exported: string, isValue: boolean): string => {
    if (from.endsWith('.java')) named.add(from);
    return imports.add(from, exported, isValue);
  };
  const body = await translateClass(file, {
    ...readingHost(sources, new Reporter(), new Set()),
    importName: (from, exported) => add(from, exported, true),
    importType: (from, exported) => add(from, exported, false),
  });
  return { code: `// @ts-nocheck\n${imports.text(body)}\n${body}\nexport {};\n`, named };
}
