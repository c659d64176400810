import { Reporter } from '../../diagnostics/reporter.js';
import { Snippet } from '../../diagnostics/snippet.js';
import type { Location } from '../../diagnostics/source-file.js';
import { Module } from '../module.js';
import type { PathParts } from '../other-pages.js';
import { quote } from '../writer.js';
import { asExpression } from './as-expression.js';
import type { ClientScript } from './client.js';
import { readConcatenations } from './concatenation.js';

/** The calls whose last argument is browser script. */
const CALL =
  /(?<![\w$])(?<!(?:void|function) )(evalJavaScript|AuScript|setWidgetListener|setWidgetOverride)\s*\(\s*/g;
const KINDS: Record<string, ClientScript['kind']> = {
  setWidgetListener: 'handler',
  setWidgetOverride: 'value',
};
const GAP = '$gap';

/** What the last argument may be: as written or, for a variable, as any assignment has it. */
function candidates(code: string, start: number): PathParts[] {
  const [, variable] = /^(?:[^,()]*,\s*)?(?!null\b)([\w$]+)\s*\)/.exec(code.slice(start, start + 200)) ?? [];
  if (!variable) return readConcatenations(code, start).slice(-1);
  const assignments = code.matchAll(
    new RegExp(`(?<![\\w$])${variable.replaceAll('$', '\\$')}\\s*=(?!=)`, 'g'),
  );
  return [...assignments].map((found) => readConcatenations(code, found.index + found[0].length)[0]);
}

/** Gives whether the parts make a script whose gaps are all values. */
async function compileParts(
  module: Module,
  parts: PathParts,
  kind: ClientScript['kind'],
  { file, offset }: Location,
): Promise<boolean> {
  const literals = [''];
  for (const part of parts) {
    if (part !== null) literals.push(literals.pop() + part);
    else if (literals.length === 1 || literals.at(-1)) literals.push('');
  }
  if (!literals.join('').trim()) return literals.length === 1;
  const { compileClientScript, quotedHoles } = await import('./client.js');
  const text = literals.join(GAP);
  const written = new Snippet(
    file,
    text,
    Array.from(text, (_, index) => [index, offset]),
  );
  const code = kind === 'value' ? asExpression(written) : written;
  const holes = [...code.text.matchAll(/\$gap/g)].map(({ index }) => ({
    start: index,
    end: index + GAP.length,
  }));
  const script = { code, kind, holes };
  const trial = new Module(module.path, module.project, new Reporter(), module.options);
  compileClientScript(trial, script);
  if (trial.reporter.failed) return false;
  const args = [`[${literals.map(quote).join(', ')}]`, `[${quotedHoles(module, script).join(', ')}]`];
  module.hoist(`${module.helper('knowScript')}(${args.join(', ')}, ${compileClientScript(module, script)});`);
  return true;
}

/** Compiles the browser script that code in any language puts together from literals, so that it needs no `eval`. */
export async function compileScriptText(module: Module, code: Snippet): Promise<void> {
  if (module.options.forTypes) return;
  for (const { 0: call, 1: name, index } of code.text.matchAll(CALL)) {
    const start = index + call.length;
    const isComment = /(?:^|\n)\s*(?:\/\/|\/?\*)[^\n]*$/.test(
      code.text.slice(Math.max(0, index - 200), index),
    );
    if (isComment || /^[^,()]*,\s*null\s*\)/.test(code.text.slice(start, start + 200))) continue;
    const compiled: boolean[] = [];
    for (const parts of candidates(code.text, start))
      compiled.push(await compileParts(module, parts, KINDS[name] ?? 'script', code.at(index)));
    if (!compiled.includes(true)) module.reporter.report('computed-script', code.at(index), { name });
  }
}
