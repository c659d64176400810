import type { Snippet } from '../../diagnostics/snippet.js';
import type { Module } from '../module.js';
import { quote } from '../writer.js';
import { checkEngineUse } from './client-engine.js';
import { provideForClient } from './client-needs.js';
import { declaredBy, freeNames, hoistedIn, type AstNode } from './free-names.js';
import { markPositions, parseScript, walk, type ParsedScript } from './parse-script.js';

/** Browser JavaScript from a page. `holes` are where it has `${…}`, whose values it gets as `data`. */
export interface ClientScript {
  readonly code: Snippet;
  readonly kind: 'script' | 'handler' | 'link' | 'value';
  readonly holes: readonly { readonly start: number; readonly end: number }[];
}

/** Makes each hole a reference to its value: text within a string, and data elsewhere. Nothing in it can become code. */
function fillHoles(module: Module, { code, holes }: ClientScript, { program, text }: ParsedScript): void {
  const filled = new Set<number>();
  walk(program, (node) => {
    const inside = holes.flatMap((hole, index) =>
      hole.start >= node.start && hole.end <= node.end ? [{ ...hole, index }] : [],
    );
    const isString = node.type === 'Literal' && typeof node.value === 'string';
    const isWhole =
      node.type === 'Identifier' && inside[0]?.start === node.start && inside[0].end === node.end;
    if (!isString && !isWhole && node.type !== 'TemplateElement') return inside.length > 0;
    const mark = code.text[node.start];
    for (const { start, end, index } of inside) {
      const value = `${module.helper('el')}.text(data[${index}])`;
      filled.add(index);
      if (isWhole) text.update(start, end, `${module.helper('asScriptValue')}(data[${index}])`);
      else text.update(start, end, isString ? `${mark} + ${value} + ${mark}` : `\${${value}}`);
    }
    if (isString && inside.length) text.appendRight(node.start, '(').appendLeft(node.end, ')');
    return false;
  });
  holes.forEach(({ start, end }, index) => {
    const isInComment = /\/\/[^\n]*$|\/\*(?:(?!\*\/)[^])*$/.test(
      code.text.slice(Math.max(0, start - 2000), start),
    );
    if (filled.has(index) || isInComment) return;
    const advice = `Use ${code.text.slice(start, end)} as a whole value or inside a string.`;
    module.reporter.report('computed-code', code.at(start), { what: 'A name in a script', advice });
  });
}

function isAssigned(node: AstNode, parent: AstNode): boolean {
  return parent.left === node && /^(?:Assignment|ForIn|ForOf)/.test(parent.type);
}

/** For each hole, whether it is inside a string. */
export function quotedHoles(module: Module, { code, holes }: ClientScript): boolean[] {
  const strings: AstNode[] = [];
  walk(parseScript(module, code, 'JavaScript')!.program, (node) => {
    if (node.type === 'Literal' || node.type === 'TemplateElement') strings.push(node);
  });
  return holes.map((hole) => strings.some(({ start, end }) => hole.start >= start && hole.end <= end));
}

/** `@command(…)` as a handler. Its stand-in is a name of the same length. */
const COMMAND = /^\s*@(?:global-)?command(?=\s*\()/;

/** Compiles browser script to `(data) => function`, so that it needs no inline script and no `eval`. */
export function compileClientScript(module: Module, script: ClientScript): string {
  const { code, kind, holes } = script;
  const hasCommand = kind === 'handler' && COMMAND.test(code.text);
  let standIn = hasCommand ? code.text.replace(COMMAND, (name) => name.replace(/[@-]/g, '$')) : code.text;
  for (const { start, end } of holes)
    standIn = standIn.slice(0, start) + '$'.repeat(end - start) + standIn.slice(end);
  const parsed = parseScript(module, code, 'JavaScript', standIn);
  if (!parsed) return '() => () => {}';
  module.hasUntypedCode = true;
  fillHoles(module, script, parsed);

  const free = freeNames(parsed.program);
  checkEngineUse(module, code, free);
  provideForClient(module, standIn + (hasCommand ? ' zkbind' : ''));
  module.importEffect('zulc/runtime');

  const preface: string[] = [];
  if (hasCommand)
    preface.push(
      'const $command = (...args) => zkbind.$(this).command(...args);',
      'const $global$command = (...args) => zkbind.$(this).globalCommand(...args);',
    );
  const assigned = new Set(
    free.filter(({ node, parent }) => isAssigned(node, parent)).map(({ node }) => quote(node.name)),
  );
  if (assigned.size) preface.push(`${module.helper('allowGlobals')}(${[...assigned].join(', ')});`);
  const declared =
    kind === 'script'
      ? new Set([...parsed.program.body.flatMap(declaredBy), ...hoistedIn(parsed.program)])
      : [];
  const accessors = [...declared].map(
    (name) => `get ${name}() { return ${name}; }, set ${name}(value$) { ${name} = value$; }`,
  );
  if (accessors.length) preface.push(`${module.helper('publishGlobals')}({ ${accessors.join(', ')} });`);
  markPositions(module, code, parsed);
  const body = `{ ${preface.join(' ')}\n${kind === 'value' ? 'return ' : ''}${parsed.text}\n}`;
  const parameter = holes.length ? 'data' : '';
  if (kind === 'link') return `(${parameter}) => function (event) { event.preventDefault(); ${body} }`;
  return kind === 'script'
    ? `(${parameter}) => () => (function () ${body}).call(window)`
    : `(${parameter}) => function (event) ${body}`;
}
