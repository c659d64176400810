import type { StatementOf } from '../../analysis/tree/statements.js';
import type { Printer, StatementPrinters } from '../printer.js';
import { arrayLiteral, objectLiteral, quote } from '../writer.js';
import { bindings } from './bindings.js';
import { control, variablesCode } from './control.js';
import { directives } from './directives.js';
import { printComponentOrTree } from './native-tree.js';

const CLIENT_HELPERS = {
  attribute: 'setClientAttribute',
  'dom-listener': 'listenToDom',
  'widget-listener': 'listenAsClient',
  'widget-method': 'overrideWidget',
  'widget-field': 'overrideWidgetLater',
} as const;

/** A value that the runtime converts. That can fail too, so it happens within the reach of the value's place. */
function assignment(print: Printer, { name, value }: StatementOf<'property'>): string {
  const assign = (code: string): string => print.call('assign', print.self, quote(name), code);
  return value.kind === 'located'
    ? print.call('at', print.place(value.place), `() => ${assign(print.expression(value.value))}`)
    : assign(print.expression(value));
}

function scopeCode({ self, module }: Printer, scope: string): string {
  const near: Record<string, string> = { component: self, space: `${self}.spaceOwner`, page: 'scope.page' };
  return near[scope] ?? `${module.helper('implicit')}.${scope}Scope()`;
}

export const statements: StatementPrinters = {
  ...bindings,
  ...control,
  ...directives,
  component: printComponentOrTree,
  text(print, { location, value, isHtml }) {
    const made = `new ${print.module.helper(isHtml ? 'NativeText' : 'Label')}(${print.expression(value)})`;
    print.line(location, `scope.add(${print.self}, ${made});`);
  },
  property(print, node) {
    const code = node.isTyped
      ? `${print.self}.${node.name} = ${print.expression(node.value)}`
      : assignment(print, node);
    print.line(node.location, `${code};`);
  },
  'markup-property'(print, { name, holder, body }) {
    const [inner, variable] = print.declare(holder);
    const { module, self } = print;
    const open = `${module.helper('assign')}(${self}, ${quote(name)}, ${module.helper('markupText')}(scope, (scope, ${variable}) => {`;
    inner.within(variable).block(undefined, open, body, '}));');
  },
  'html-attribute': (print, { location, name, value }) =>
    print.line(location, `${print.self}.setDynamicProperty(${quote(name)}, ${print.expression(value)});`),
  'custom-attribute': (print, { location, scope, name, value }) =>
    print.line(
      location,
      `${print.call('setAttribute', scopeCode(print, scope), quote(name), print.expression(value))};`,
    ),
  annotation(print, { property, name, values }) {
    const table = objectLiteral(values.map(([key, texts]) => [key, arrayLiteral(texts.map(quote))]));
    print.out.line(
      `${print.call('annotate', print.self, property === null ? 'null' : quote(property), quote(name), table)};`,
    );
  },
  handler(print, { location, event, script }) {
    const args = [
      print.self,
      quote(event),
      print.place({ location }),
      print.page.dialect.script(print, script),
    ];
    print.line(location, `${print.call('handle', 'scope', ...args)};`);
  },
  zscript(print, { location, script, isDeferred }) {
    const args = [print.self, print.place({ location }), print.page.dialect.script(print, script)];
    print.line(location, `${print.call(isDeferred ? 'deferScript' : 'runScript', 'scope', ...args)};`);
  },
  forward(print, { location, event, target, targetEvent, data }) {
    const args = [
      quote(event),
      print.expression(target),
      quote(targetEvent),
      ...print.list(data ? [data] : []),
    ];
    print.line(location, `${print.call('forward', print.self, ...args)};`);
  },
  client: (print, { role, name, value }) =>
    print.out.line(`${print.call(CLIENT_HELPERS[role], print.self, quote(name), print.expression(value))};`),
  'browser-script'(print, { properties, isInHead }) {
    const args = `new ${print.module.helper('Script')}(), ${print.record(properties)}`;
    // A directive must not become the page's first root.
    print.out.line(
      isInHead
        ? `${print.call('runInHead', 'scope', `Object.assign(${args})`)};`
        : `scope.add(${print.self}, ${args});`,
    );
  },
  'other-page'(print, { location, path }) {
    const definition = print.call('requirePage', 'scope', print.expression(path));
    print.line(location, `${print.call('buildPage', 'scope', definition, print.self, 'scope.arg')};`);
  },
  'inline-macro': (print, { location, path, args }) =>
    print.line(
      location,
      `${print.call('inlineMacro', 'scope', print.self, quote(path), variablesCode(print, args))};`,
    ),
};
