import MagicString from 'magic-string';
import type { ClientScript, KnownScript } from '../../analysis/tree/scripts.js';
import type { Module } from '../module.js';
import { arrayLiteral, quote } from '../writer.js';

/** Makes each hole a reference to its value: text within a string, and data elsewhere. */
function filled(
  module: Module,
  { code, text: standIn, holes, joinedStrings, positions }: ClientScript,
): string {
  const text = new MagicString(standIn);
  holes.forEach(({ start, end, quote: sign }, index) => {
    if (!sign) return void text.update(start, end, `${module.helper('asScriptValue')}(data[${index}])`);
    const value = `${module.helper('el')}.text(data[${index}])`;
    text.update(start, end, sign === '`' ? `\${${value}}` : `${sign} + ${value} + ${sign}`);
  });
  for (const { start, end } of joinedStrings) text.appendRight(start, '(').appendLeft(end, ')');
  for (const position of positions) text.appendLeft(position, module.mark(code.at(position)));
  return text.toString();
}

function prefaceOf(module: Module, { hasCommand, assigned, declared }: ClientScript): string[] {
  const accessors = declared.map(
    (name) => `get ${name}() { return ${name}; }, set ${name}(value$) { ${name} = value$; }`,
  );
  return [
    ...(hasCommand
      ? [
          'const $command = (...args) => zkbind.$(this).command(...args);',
          'const $global$command = (...args) => zkbind.$(this).globalCommand(...args);',
        ]
      : []),
    ...(assigned.length ? [`${module.helper('allowGlobals')}(${assigned.map(quote).join(', ')});`] : []),
    ...(declared.length ? [`${module.helper('publishGlobals')}({ ${accessors.join(', ')} });`] : []),
  ];
}

/** Browser script as `(data) => function`, so that it needs no inline script and no `eval`. */
export function printClientScript(module: Module, script: ClientScript): string {
  const { kind } = script;
  module.hasUntypedCode = true;
  const text = filled(module, script);
  const body = `{ ${prefaceOf(module, script).join(' ')}\n${kind === 'value' ? 'return ' : ''}${text}\n}`;
  const parameter = script.holes.length ? 'data' : '';
  if (kind === 'link') return `(${parameter}) => function (event) { event.preventDefault(); ${body} }`;
  return kind === 'script'
    ? `(${parameter}) => () => (function () ${body}).call(window)`
    : `(${parameter}) => function (event) ${body}`;
}

export function printKnownScript(module: Module, { literals, script }: KnownScript): string {
  const areQuoted = script.holes.map((hole) => String(!!hole.quote));
  const args = [
    arrayLiteral(literals.map(quote)),
    arrayLiteral(areQuoted),
    printClientScript(module, script),
  ];
  return `${module.helper('knowScript')}(${args.join(', ')});`;
}
