import { readFileSync } from 'node:fs';
import { loadCatalogue } from '../../project/catalogue.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { JavaHost, ProjectClass } from '../../java/host.js';
import { SourceFile } from '../../diagnostics/source-file.js';
import { Imports } from './imports.js';

/** What the translator knows of the other files of a project. */
export type Surroundings = Pick<JavaHost, 'filesNaming' | 'hasAsyncClasses' | 'remember'>;

const ALONE: Surroundings = {
  filesNaming: () => [],
  hasAsyncClasses: () => false,
  remember: (_, compute) => compute(),
};

export interface ModuleOptions {
  readonly reporter: Reporter;
  readonly surroundings?: Surroundings;
  findClass(qualifiedName: string): ProjectClass | undefined;
  /** Makes the module's body. */
  write(file: SourceFile, host: JavaHost): Promise<string>;
}

/** Java source is UTF-8 or, in older projects, Latin-1. */
function read(path: string): SourceFile {
  const bytes = readFileSync(path);
  const text = new TextDecoder().decode(bytes);
  return new SourceFile(
    path,
    (text.includes('\ufffd') ? bytes.toString('latin1') : text).replace(/\r\n?/g, '\n'),
  );
}

/** The TypeScript module that takes the place of a `.java` file. */
export async function classModule(
  path: string,
  { reporter, surroundings = ALONE, findClass, write }: ModuleOptions,
): Promise<string> {
  const file = read(path);
  const declared = [
    ...file.text
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
      .matchAll(/^(?:[a-z]+\s+)*(?:class|interface|enum|record)\s+(\w+)/gm),
  ].map(([, name]) => name);
  const imports = new Imports(path, declared);
  const body = await write(file, {
    reporter,
    findClass,
    read,
    ...surroundings,
    isHandedOver: true,
    declaredBeans: () => [],
    mark: () => '',
    importName: (from, exported) => imports.add(from, exported, true),
    importType: (from, exported) => imports.add(from, exported, false),
    isRuntimeExport: (name) => loadCatalogue().exports.includes(name),
    inlinePage: (markup) => JSON.stringify(markup),
  });
  return `${imports.text(body)}\n\n${body}`.trimStart();
}
