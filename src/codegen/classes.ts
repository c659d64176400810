import { libraryClass } from '../java/library-index.js';
import { exportFor, findClass } from '../project/classes.js';
import { isFile } from '../project/project.js';
import type { Snippet } from '../diagnostics/snippet.js';
import type { Frame, PageContext } from './context.js';
import { JAVA, RUNTIME, type Module } from './module.js';
import { quote } from './writer.js';

/** A class as generated code names it. One that a script declares has no static type. */
export interface ClassReference {
  readonly code: string;
  readonly isStatic: boolean;
}

const MODULE_PATH = /^\.{0,2}\/.*\.(ts|js|java)$/;

/** The type checker reads TypeScript alone, so to it a Java class can be anything. */
function untypedClass(module: Module): string {
  return `${module.helper('types')}.untyped()`;
}

/** Imports a class by its full name, if there is one. */
export function importClass(module: Module, qualifiedName: string): string | undefined {
  const [outer, ...nested] = qualifiedName.split(/(?<=\w)\$/);
  const simple = outer.slice(outer.lastIndexOf('.') + 1);
  const found = findClass(module.project, outer);
  if (found?.path.endsWith('.java') && module.options.forTypes) return untypedClass(module);
  if (found) {
    // A class can reach all of the runtime, so what only script needs must be there.
    module.importEffect(RUNTIME);
    return [module.importName(found.path, found.exported, simple), ...nested].join('.');
  }
  if (outer.startsWith('org.zkoss.') && module.catalogue.exports.includes(simple))
    return [module.importName(RUNTIME, simple), ...nested].join('.');
  const library = libraryClass(outer);
  return library && module.importName(JAVA, library);
}

/** The full names that a name may stand for, given the page's `<?import?>` directives. */
export function candidatesFor(page: PageContext, name: string): string[] {
  const imported = page.classImports.flatMap((each) => {
    if (each.endsWith('.*')) return each.slice(0, -1) + name;
    return each.endsWith(`.${name}`) || each === name ? each : [];
  });
  return name.includes('.') ? [name] : imported;
}

function importByPath({ module, reporter }: PageContext, name: Snippet): string | undefined {
  const path = module.project.locate(name.text, name.file.path);
  if (!module.project.allows(path)) reporter.report('outside-root', name.at(), { path: name.text });
  else if (!isFile(path)) reporter.report('missing-file', name.at(), { path: name.text });
  else {
    module.importEffect(RUNTIME);
    const { exported } = exportFor(path);
    return module.importName(path, exported, exported === 'default' ? 'PageClass' : exported);
  }
  return undefined;
}

/** The class that `apply`, `use` or the like names. A missing one is reported. */
export function resolveClass(page: PageContext, frame: Frame, source: Snippet): ClassReference | undefined {
  const name = source.trim();
  if (page.scriptClasses.has(name.text)) {
    return { code: `${page.helper('lookup')}(scope, ${frame.parent}, ${quote(name.text)})`, isStatic: false };
  }
  const mark = page.module.mark(name.at());
  if (MODULE_PATH.test(name.text)) {
    const code = importByPath(page, name);
    return code ? { code: mark + code, isStatic: true } : undefined;
  }
  for (const candidate of [...candidatesFor(page, name.text), name.text]) {
    const code = importClass(page.module, candidate);
    if (code) return { code: mark + code, isStatic: !code.endsWith(')') };
  }
  const advice = name.text.startsWith('org.zkoss.z')
    ? 'the runtime has no class of that name.'
    : `write ${name.text.replaceAll('.', '/')}.ts under a source root, or name its folder with --source-root.`;
  page.reporter.report('missing-class', name.at(), { name: name.text, advice });
  return undefined;
}

export function construct(page: PageContext, type: ClassReference, ...args: string[]): string {
  return type.isStatic && !args.length
    ? `new ${type.code}()`
    : `${page.helper('instantiate')}(${[type.code, ...args].join(', ')})`;
}

/** An instance of the class that `name` names, or `null` if it is missing. */
export function newInstance(page: PageContext, frame: Frame, name: Snippet, ...args: string[]): string {
  const type = resolveClass(page, frame, name);
  return type ? construct(page, type, ...args) : 'null';
}
