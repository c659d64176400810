import type { SourceFile } from '../source/source-file.js';
import type { JavaHost, ScriptedPage } from './host.js';

/** For each script of a page, the statements of a function body that has `script: ScriptScope` in scope. */
export async function translateScripts(page: ScriptedPage, host: JavaHost): Promise<string[]> {
  return page.scripts.map(({ code }) => {
    host.reporter.report('java-syntax', code.at(), { problem: 'it cannot be translated' });
    return '';
  });
}

/** The body of a module that exports the classes of a `.java` file. */
export async function translateClass(file: SourceFile, host: JavaHost): Promise<string> {
  host.reporter.report('java-syntax', file.at(0), { problem: 'it cannot be translated' });
  return '';
}
