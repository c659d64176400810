// Repeated markup that is native throughout becomes one component, cloned from a template.
import type { Command, Load } from '../../analysis/tree/bindings.js';
import type { Expression } from '../../analysis/tree/expressions.js';
import type { Block, Component, Statement } from '../../analysis/tree/statements.js';
import type { Location } from '../../diagnostics/source-file.js';
import type { Printer } from '../printer.js';
import { arrayLiteral, objectLiteral, quote } from '../writer.js';
import { printAddition, printComponent } from './component.js';

/** Elements that need more than being cloned. */
const SPECIAL_TAG = /^(?:script|style|svg|template|select|textarea)$/;
const SPECIAL_ATTRIBUTE = /^(?:on.*|binder|form|children|self)$|:/;
/** A URL is resolved against the page that is being shown, so it is no part of the template. */
const URL_ATTRIBUTE = /^(?:src|href|action|formaction|poster|data)$/i;
const POINTER_EVENT = /^on(?:Double|Right)?Click$/;

function childrenOf({ body }: Component): Block {
  const last = body.at(-1);
  return last?.kind === 'children' ? last.body : [];
}

function settingsOf({ body }: Component): Block {
  return body.filter(({ kind }) => kind !== 'children');
}

function isSimple(setting: Statement): boolean {
  if (setting.kind === 'command') return POINTER_EVENT.test(setting.event);
  if (setting.kind !== 'html-attribute' && setting.kind !== 'load') return false;
  const hasOptions =
    setting.kind === 'load' &&
    (setting.conditions.length > 0 ||
      !!(setting.access ?? setting.converter ?? setting.template ?? setting.events));
  return !hasOptions && !SPECIAL_ATTRIBUTE.test(setting.name);
}

/** Whether an element's own tag and all that is in it can be cloned. */
function hasPlainContent(node: Component): boolean {
  const { creation } = node;
  if (
    creation.kind !== 'html' ||
    creation.role !== 'native' ||
    creation.uri ||
    SPECIAL_TAG.test(creation.tag)
  )
    return false;
  const children = childrenOf(node);
  const hasText = node.body.some((each) => 'name' in each && each.name === 'textContent');
  const isPlain = (child: Statement): boolean =>
    child.kind === 'text' ||
    (child.kind === 'component' &&
      !child.readsSelf &&
      settingsOf(child).every(isSimple) &&
      hasPlainContent(child));
  return !node.composers.length && !(hasText && children.length) && children.every(isPlain);
}

/** Writes a tree's shape, and the statements that fill it. */
class TreeWriter {
  #slots = 0;
  readonly #parts: [node: Component, commands: Command[]][] = [];

  constructor(private readonly print: Printer) {}

  shapeOf(node: Component, settings: Block): string {
    const commands = settings.filter((each) => each.kind === 'command');
    const slots = new Map<string, number>();
    const entries = settings.flatMap((each): [string, string][] => {
      if (each.kind !== 'html-attribute' && each.kind !== 'load') return [];
      const code =
        each.kind === 'load'
          ? this.#binding(each, slots)
          : this.#content(each.value, each.location, URL_ATTRIBUTE.test(each.name));
      return [[each.name === 'sclass' ? 'class' : each.name, code]];
    });
    if (commands.length) entries.push(['#part', String(this.#parts.push([node, commands]) - 1)]);
    const children = childrenOf(node).flatMap((child) => {
      if (child.kind === 'component') return this.shapeOf(child, settingsOf(child));
      return child.kind === 'text' ? this.#content(child.value, child.location) : [];
    });
    const tag = node.creation.kind === 'html' ? node.creation.tag : '';
    return arrayLiteral([quote(tag), objectLiteral(new Map(entries)), ...children]);
  }

  printCommands(): void {
    const { print } = this;
    if (!this.#parts.length) return;
    const [inner, ...names] = print.declare(...this.#parts.map(([{ variable }]) => variable));
    print.out.block(`${print.self}.withParts((${arrayLiteral(names)}) => {`, () => {
      this.#parts.forEach(([, commands], index) => inner.within(names[index]).statements(commands));
    });
  }

  #content(value: Expression, location: Location, isSlot = false): string {
    const { print } = this;
    if (!isSlot && value.kind === 'literal') return print.expression(value);
    print.line(location, `${print.self}.fill(${this.#slots}, ${print.expression(value)});`);
    return String(this.#slots++);
  }

  /** The `@init` and the `@load` of one attribute share a slot. */
  #binding({ name, place, value, isOnce }: Load, slots: Map<string, number>): string {
    const { print } = this;
    if (!slots.has(name)) slots.set(name, this.#slots++);
    const args = [
      'scope',
      print.self,
      slots.get(name),
      print.place(place),
      `() => ${print.expression(value)}`,
    ];
    print.line(place.location, `${print.bind(isOnce ? 'initSlot' : 'loadSlot')}(${args.join(', ')});`);
    return String(slots.get(name));
  }
}

/** Writes a component, as a clone of a template where that is possible. */
export function printComponentOrTree(print: Printer, node: Component): void {
  const isTree =
    node.isUncertain &&
    childrenOf(node).some(({ kind }) => kind === 'component') &&
    !node.body.some((each) => each.kind === 'load' && each.name === 'children') &&
    hasPlainContent(node);
  if (!isTree) return printComponent(print, node);
  const { module } = print;
  const template = module.scope.topLevelName(`${node.variable.name.replace(/\W/g, '')}Template`);
  printAddition(print, node, `new ${module.helper('NativeTree')}(${template})`, (inner) => {
    inner.statements(settingsOf(node));
    const writer = new TreeWriter(inner);
    module.hoist(`const ${template} = new ${module.helper('NativeTemplate')}(${writer.shapeOf(node, [])});`);
    writer.printCommands();
  });
}
