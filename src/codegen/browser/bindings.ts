import type {
  Binding,
  Command,
  CommandCall,
  Conditions,
  Form,
  FormStep,
  Load,
  Save,
  SaveTarget,
} from '../../analysis/tree/bindings.js';
import type { Printer, StatementPrinters } from '../printer.js';
import { arrayLiteral, objectLiteral, present, quote } from '../writer.js';
import { delegate } from './expressions.js';

const texts = (items: readonly string[]): string => arrayLiteral(items.map(quote));

function conditionEntries(conditions: Conditions): [string, string][] {
  return conditions.map(([when, commands]) => [when, texts(commands)]);
}

/** Gives the object and the key that a saved value goes to, followed by `extra`. */
export function targetCode(print: Printer, target: SaveTarget, ...extra: string[]): string {
  return target.kind === 'variable'
    ? `() => ${print.bind('variable')}(scope, ${print.self}, ${quote(target.name)})`
    : `() => ${arrayLiteral([...print.list([target.holder, target.key]), ...extra])}`;
}

function templateCode(print: Printer, { each, status, name, args }: NonNullable<Load['template']>): string {
  const [inner, ...names] = print.declare(each, status);
  return `(${names.join(', ')}) => [${inner.expression(name)}, ${inner.record(args)}]`;
}

/** Writes a load whose value is `code`. */
export function printLoad(print: Printer, node: Load, code: string): void {
  const { name, place, access, converter, template, events } = node;
  const options = [
    ...present({
      access: access && print.bind(access),
      converter: converter && delegate(print, converter),
      template: template && templateCode(print, template),
      when: events && texts(events),
      once: node.isOnce && 'true',
    }),
    ...conditionEntries(node.conditions),
  ];
  const args = [
    print.self,
    ...(name === 'children' ? [] : [quote(name)]),
    print.place(place),
    `() => ${code}`,
    ...(options.length ? [objectLiteral(options)] : []),
  ];
  print.line(
    place.location,
    `${print.bind(name === 'children' ? 'children' : 'load')}(scope, ${args.join(', ')});`,
  );
}

/** Writes a save to the place that `target` gives. */
export function printSave(print: Printer, node: Save, target: string): void {
  const { name, place, access, converter, validator, conditions } = node;
  const options = [
    ...present({
      access: access && print.bind(access),
      converter: converter && delegate(print, converter),
      validator: validator && delegate(print, validator),
      events: !conditions.length && texts(node.events),
    }),
    ...conditionEntries(conditions),
  ];
  const args = [print.self, quote(name), print.place(place), target, objectLiteral(options)];
  print.line(place.location, `${print.bind('save')}(scope, ${args.join(', ')});`);
}

/** Writes a command whose name is what `nameCode` gives. */
export function printCommand(print: Printer, node: Command, nameCode: (call: CommandCall) => string): void {
  // A global command follows the command, and only if that passed validation.
  const calls = [node.local, ...(node.global ? [node.global] : [])].map((call) =>
    call
      ? `(${call.readsEvent ? 'event' : ''}) => [${nameCode(call)}, ${arrayLiteral(print.list(call.positional))}, ${print.record(call.named)}]`
      : 'null',
  );
  const args = [print.self, quote(node.event), print.place(node.place), ...calls];
  print.line(node.location, `${print.bind('command')}(${args.join(', ')});`);
}

function form(print: Printer, { location, variable, loads, saves, validator, body }: Form): void {
  const step = ({ place, value, conditions }: FormStep, more: Parameters<typeof present>[0]): string =>
    objectLiteral([
      ['place', print.place(place)],
      ['read', `() => ${print.expression(value)}`],
      ...conditionEntries(conditions),
      ...present(more),
    ]);
  const loading = loads.map((each) => step(each, { once: each.isOnce && 'true' }));
  const saving = saves.map((each) =>
    step(each, {
      target: each.target ? targetCode(print, each.target) : '() => [null, null]',
      validator: validator && delegate(print, validator),
    }),
  );
  const [inner, name] = print.declare(variable);
  const args = [print.self, quote(variable.name), arrayLiteral(loading), arrayLiteral(saving)];
  print.line(location, `const ${name} = ${print.bind('form')}(scope, ${args.join(', ')});`);
  inner.statements(body);
}

export const bindings: Pick<StatementPrinters, Binding['kind']> = {
  load: (print, node) => printLoad(print, node, print.expression(node.value)),
  save: (print, node) => printSave(print, node, targetCode(print, node.target)),
  command: (print, node) => printCommand(print, node, ({ name }) => print.expression(name)),
  form,
  'view-model'(print, node) {
    const { positional, named, queue, variable } = node;
    const made = print.expression(node.instance);
    const options = [
      ...present({
        positional: positional.length > 0 && arrayLiteral(print.list(positional)),
        named: named.length > 0 && print.record(named),
        queue: queue && print.record(queue),
      }),
      ...node.names.map(([attribute, name]) => [attribute, quote(name)] as const),
    ];
    const args = [
      print.self,
      quote(variable.name),
      print.place(node.place),
      `() => ${node.isExisting ? `${print.bind('existing')}(${made})` : made}`,
      ...(options.length ? [objectLiteral(options)] : []),
    ];
    const [inner, name] = print.declare(variable);
    print.line(node.location, `const ${name} = ${print.bind('viewModel')}(scope, ${args.join(', ')});`);
    inner.statements(node.body, 'after Java');
    print.out.line(`${print.bind('composed')}(${print.self});`);
  },
  reference(print, { location, name, value, target, validator, body }) {
    const args = [
      quote(name),
      `() => ${print.expression(value)}`,
      !target
        ? 'null'
        : validator
          ? `${print.bind('validated')}(${print.self}, ${targetCode(print, target)}, ${delegate(print, validator)})`
          : targetCode(print, target),
    ];
    print.block(location, `${print.bind('reference')}(scope, ${args.join(', ')}, (scope) => {`, body);
  },
};
