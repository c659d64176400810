import type { Reporter } from '../../diagnostics/reporter.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { walk, type ParsedScript } from '../../project/script-modules.js';
import type { ClientScript, Hole, Range } from '../tree/scripts.js';
import type { UnitContext } from '../unit.js';
import { checkEngineUse } from './client-engine.js';
import { noteClientScript } from './client-needs.js';
import { parsePageScript, positionsIn } from './parse.js';
import { scopesOf } from './scopes.js';

/** `@command(…)` as a handler. Its stand-in is a name of the same length. */
const COMMAND = /^\s*@(?:global-)?command(?=\s*\()/;

const isWithin = (inner: Range, outer: Range): boolean =>
  inner.start >= outer.start && inner.end <= outer.end;

/** Finds where each gap stands: in a string, or as a whole value. Nothing in it can then become code. */
function holesIn(
  reporter: Reporter,
  { code, program, comments }: ParsedScript,
  gaps: readonly Range[],
): Pick<ClientScript, 'holes' | 'joinedStrings'> {
  const quotes = new Map<Range, string>();
  const joinedStrings: Range[] = [];
  walk(program, (node) => {
    const inside = gaps.filter((gap) => isWithin(gap, node));
    const isString = node.type === 'Literal' && typeof node.value === 'string';
    const isWhole =
      node.type === 'Identifier' && inside[0]?.start === node.start && inside[0].end === node.end;
    if (!isString && !isWhole && node.type !== 'TemplateElement') return inside.length > 0;
    for (const gap of inside) quotes.set(gap, isWhole ? '' : isString ? code.text[node.start] : '`');
    if (isString && inside.length) joinedStrings.push({ start: node.start, end: node.end });
    return false;
  });
  const holes = gaps.flatMap((gap): Hole[] => {
    const { start, end } = gap;
    if (quotes.has(gap)) return [{ start, end, quote: quotes.get(gap)! }];
    const advice = `Use ${code.text.slice(start, end)} as a whole value or inside a string.`;
    if (!comments.some((comment) => isWithin(gap, comment)))
      reporter.report('computed-code', code.at(start), { what: 'A name in a script', advice });
    return [];
  });
  return { holes, joinedStrings };
}

/** Checks browser script, whose `gaps` are filled with values at run time. Undefined after a mistake in its syntax. */
export function analyseClientScript(
  unit: UnitContext,
  reporter: Reporter,
  code: Snippet,
  kind: ClientScript['kind'],
  gaps: readonly Range[],
): ClientScript | undefined {
  const hasCommand = kind === 'handler' && COMMAND.test(code.text);
  let text = hasCommand ? code.text.replace(COMMAND, (name) => name.replace(/[@-]/g, '$')) : code.text;
  for (const { start, end } of gaps) text = text.slice(0, start) + '$'.repeat(end - start) + text.slice(end);
  const parsed = parsePageScript(reporter, code, 'JavaScript', text);
  if (!parsed) return undefined;
  const { free, declared } = scopesOf(parsed);
  checkEngineUse(reporter, parsed);
  noteClientScript(unit, parsed);
  unit.needs.parts.add('script-api');
  if (hasCommand) unit.needs.parts.add('client-binder');
  return {
    kind,
    code,
    text,
    positions: positionsIn(parsed),
    ...holesIn(reporter, parsed, gaps),
    hasCommand,
    assigned: [...new Set(free.filter((use) => use.isWrite()).map(({ identifier }) => identifier.name))],
    declared: kind === 'script' ? declared.map(({ name }) => name) : [],
  };
}
