import { basename } from 'node:path';
import { codeFrame, formatDiagnostic } from '../../diagnostics/format.js';
import type { Diagnostic } from '../../diagnostics/reporter.js';
import { isFile, PAGE_FILE, type Project } from '../../project/project.js';

/** A diagnostic with its line of source. */
export function describe(project: Project, diagnostic: Diagnostic): string {
  return formatDiagnostic(
    diagnostic,
    isFile(diagnostic.file) ? project.read(diagnostic.file).text : undefined,
  );
}

/** Some errors as Vite's overlay takes them. */
function overlayError(project: Project, [first, ...others]: readonly Diagnostic[]): object {
  return {
    message: [first.message, ...others.map((each) => formatDiagnostic(each))].join('\n'),
    id: first.file,
    loc: { file: first.file, line: first.line, column: first.column },
    frame: isFile(first.file) ? codeFrame(first, project.read(first.file).text) : '',
    stack: '',
    plugin: 'zulc',
  };
}

/** The event by which a development server tells pages of their type errors. */
export const TYPE_ERRORS = 'zulc:type-errors';

/** That event's data: the errors by the path of their page. Those in classes are for every page, under `*`. */
export function typeErrorsByPage(project: Project, errors: readonly Diagnostic[]): Record<string, object> {
  const pageOf = ({ file }: Diagnostic): string => (PAGE_FILE.test(file) ? project.webPath(file) : '*');
  const errorOf = (page: string): object =>
    overlayError(
      project,
      errors.filter((each) => pageOf(each) === page),
    );
  return Object.fromEntries([...new Set(errors.map(pageOf))].map((page) => [page, errorOf(page)]));
}

/**
 * Stands in for a module that has mistakes, and shows them when it is used. A failed transform would
 * put Vite's overlay on every open page.
 */
export function failedModule(project: Project, file: string, errors: readonly Diagnostic[]): string {
  const [first] = errors;
  const error = overlayError(project, errors);
  const show = `() => {
  const error = ${JSON.stringify(error)};
  document.querySelector('vite-error-overlay')?.remove();
  document.body.append(new (customElements.get('vite-error-overlay'))(error));
}`;
  if (PAGE_FILE.test(file)) {
    return `import { definePage } from 'zulc/runtime/internal';\nexport default definePage(${JSON.stringify(project.webPath(file))}, ${show});`;
  }
  const failure = `function fail() { show(); throw new Error(${JSON.stringify(formatDiagnostic(first))}); }`;
  const name = file.endsWith('.java') ? `${failure}\n${failingClass(project, file)}` : 'show();';
  return `const show = ${show};\n${name}\nexport default {};`;
}

/** A class whose constructor and static methods call `fail`. The file may not parse, so its text is searched for those. */
function failingClass(project: Project, file: string): string {
  const statics = project.read(file).text.matchAll(/\bstatic\s[^=;{(]*?\b(\w+)\s*\(/g);
  const members = [...new Set([...statics].map(([, name]) => `static ${name}() { fail(); }`))];
  return `export class ${basename(file, '.java')} { constructor() { fail(); } ${members.join(' ')} }`;
}
