import type { StatementPrinters } from '../printer.js';
import { arrayLiteral, quote } from '../writer.js';

export const directives = {
  'page-property'(print, { name, value }) {
    const code = print.expression(value);
    print.out.line(
      name === 'style'
        ? `${print.call('stylePage', 'scope', code)};`
        : `if (!scope.depth) scope.page.${name} = ${code};`,
    );
  },
  'head-element'(print, { tag, attributes, text }) {
    const args = [quote(tag), print.record(attributes), ...print.list(text ? [text] : [])];
    print.out.line(`${print.call('addToHead', 'scope', ...args)};`);
  },
  'root-attributes': (print, { attributes }) =>
    print.out.line(`${print.call('setRootAttributes', 'scope', print.record(attributes))};`),
  redirect(print, { uri }) {
    print.out.block(
      '{',
      () => {
        print.out.line(`const uri = ${print.expression(uri)};`);
        print.out.line(`if (uri && !scope.depth) return ${print.call('redirect', 'uri')};`);
      },
      '}',
    );
  },
  'variable-resolver': (print, { instance }) =>
    print.out.line(`scope.page.resolvers.push(${print.expression(instance)});`),
  'function-mapper': (print, { instance }) =>
    print.out.line(`${print.call('addFunctionMapper', 'scope.page', print.expression(instance))};`),
  'older-binder': (print) => print.out.line(`${print.bind('useOlderBinder')}(scope, root);`),
  initiators(print, { initiators, body }) {
    const makers = initiators.map(
      ([instance, args]) => `() => [${print.expression(instance)}, ${print.record(args)}]`,
    );
    print.block(
      undefined,
      `${print.module.helper('initiate')}(scope, root, ${arrayLiteral(makers)}, (scope) => {`,
      body,
    );
  },
  composition(print, { paths, body }) {
    const open = `${print.module.helper('composeInto')}(scope, root, ${arrayLiteral(paths.map(quote))}, (scope) => {`;
    print.block(undefined, open, body);
  },
} satisfies Partial<StatementPrinters>;
