// Browser script that code puts together from literals is compiled with that code, so that it needs no `eval`.
import { Reporter } from '../../diagnostics/reporter.js';
import { Snippet } from '../../diagnostics/snippet.js';
import type { Location } from '../../diagnostics/source-file.js';
import type { TextParts, Use } from '../../project/mentions.js';
import type { ClientScript } from '../tree/scripts.js';
import type { UnitContext } from '../unit.js';
import { asExpression } from './as-expression.js';
import { analyseClientScript } from './client.js';

/** The calls whose last argument is browser script. */
const KINDS = new Map<string, ClientScript['kind']>([
  ['evalJavaScript', 'script'],
  ['AuScript', 'script'],
  ['setWidgetListener', 'handler'],
  ['setWidgetOverride', 'value'],
]);
const GAP = '$gap';

/** Gives whether the parts make a script whose gaps are all values. */
function noteParts(
  unit: UnitContext,
  parts: TextParts,
  kind: ClientScript['kind'],
  { file, offset }: Location,
): boolean {
  const literals = [''];
  for (const part of parts) literals.push(part === null ? '' : literals.pop() + part);
  if (!literals.join('').trim()) return literals.length === 1;
  const text = literals.join(GAP);
  const written = new Snippet(
    file,
    text,
    Array.from({ length: text.length }, (_, index) => [index, offset]),
  );
  const code = kind === 'value' ? asExpression(written) : written;
  const gaps = [...code.text.matchAll(/\$gap/g)].map(({ index }) => ({
    start: index,
    end: index + GAP.length,
  }));
  const trial = new Reporter();
  const script = analyseClientScript(unit, trial, code, kind, gaps);
  if (!script || trial.failed || script.holes.length < gaps.length) return false;
  unit.reporter.diagnostics.push(...trial.diagnostics);
  unit.knownScripts.push({ literals, script });
  return true;
}

export function noteKnownScript(
  unit: UnitContext,
  { name, args, location }: Use,
  others: readonly Use[],
): void {
  // Other components have content too, so a text that is no script is passed over.
  if (name === 'Script' || (name === 'setContent' && others.some((use) => use.name === 'Script')))
    for (const parts of args[0]?.texts() ?? []) noteParts(unit, parts, 'script', location);
  const kind = KINDS.get(name);
  const script = kind && args.at(-1);
  const all = script ? [...(script.outlines?.() ?? []), ...script.texts()] : [];
  const texts = [...new Map(all.map((parts) => [JSON.stringify(parts), parts])).values()];
  if (texts.length && !texts.map((parts) => noteParts(unit, parts, kind!, location)).includes(true))
    unit.reporter.report('computed-script', location, { name });
}
