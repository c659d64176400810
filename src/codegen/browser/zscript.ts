import MagicString from 'magic-string';
import type { FreeName, TypedScript } from '../../analysis/tree/scripts.js';
import type { CheckedPage } from '../../analysis/tree/units.js';
import type { Printer } from '../printer.js';
import { quote } from '../writer.js';

function codeFor({ module, self }: Printer, { name, meaning }: FreeName): string {
  if (meaning === 'self') return self;
  if (meaning === 'page') return `names.${name}`;
  // The lookup must not become the `this` of a global function.
  if (meaning === 'page-function') return `names.${name}.bind(undefined)`;
  return module.scope.importName(meaning.from, meaning.exported, meaning.local);
}

/** A script in TypeScript or JavaScript as a function of a `ScriptScope`. `pageName` gives what stands for its markup. */
export function printTypedScript(
  print: Printer,
  script: TypedScript,
  pageName: (page: CheckedPage) => string,
): string {
  const { module } = print;
  const text = new MagicString(script.code.text);
  module.hasUntypedCode ||= script.language === 'JavaScript';
  for (const { start, end } of script.removed) text.remove(start, end);
  for (const free of script.freeNames) {
    const { start, name } = free;
    const code = codeFor(print, free);
    if (code !== name) text.update(start, start + name.length, free.isShorthand ? `${name}: ${code}` : code);
  }
  for (const { start, end, page } of script.markup) text.update(start, end, pageName(page));
  if (script.result !== undefined) text.prependLeft(script.result, 'return ');
  for (const position of script.positions) text.appendLeft(position, module.mark(script.code.at(position)));

  const accessors = script.published.map(
    ({ name, isMutable }) =>
      `get ${name}() { return ${name}; }${isMutable ? `, set ${name}(value$) { ${name} = value$; }` : ''}`,
  );
  const publish = accessors.length ? ` script.publish({ ${accessors.join(', ')} });` : '';
  const used = script.freeNames.filter(({ meaning }) => meaning === 'page' || meaning === 'page-function');
  const keys = [...new Set(used.map(({ name }) => quote(name)))].join(' | ');
  const names = keys && ` const names = script.names<${print.page.namesType()}, ${keys}>();`;
  return `${script.awaits ? 'async ' : ''}(${names || publish ? 'script' : ''}) => {${names} {${publish}\n${text}\n} }`;
}
