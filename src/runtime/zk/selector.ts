import type { Component } from '../core/component.js';
import { toText } from '../core/convert.js';
import { uiError } from '../core/errors.js';
import { shadows } from '../page/shadows.js';

/** `space` is the ID space in which `#id` counts. */
type Test = (component: Component, space: Component | null) => boolean;

interface Step {
  readonly combinator: string;
  readonly tests: Test[];
}

const TOKEN =
  /\s*([,>+~])\s*|(\s+)|([#.]?)([\w$\u0080-\uffff-]+|\*)|\[\s*([\w.]+)\s*(?:([\^$*]?=)\s*(?:"([^"]*)"|'([^']*)'|([^\]]*?))\s*)?\]|:([\w-]+)(?:\(([^)]*)\))?/y;

function isNth(position: number, formula: string): boolean {
  const text = formula.replace(/\s/g, '').replace('odd', '2n+1').replace('even', '2n');
  const [, factor, offset] = /^(?:([+-]?\d*)n)?([+-]?\d*)$/.exec(text) ?? [];
  if (factor === undefined) return position === Number(offset);
  const step = /\d/.test(factor) ? Number(factor) : Number(`${factor}1`);
  const rounds = (position - Number(offset)) / step;
  return step ? rounds >= 0 && Number.isInteger(rounds) : position === Number(offset);
}

const siblingsOf = (component: Component): readonly Component[] => component.holder?.children ?? [component];

const PSEUDO_CLASSES: Record<string, (component: Component, argument: string) => boolean> = {
  root: (component) => !component.parent,
  empty: (component) => !component.children.length,
  'first-child': (component) => siblingsOf(component)[0] === component,
  'last-child': (component) => siblingsOf(component).at(-1) === component,
  'only-child': (component) => siblingsOf(component).length === 1,
  'nth-child': (component, formula) => isNth(siblingsOf(component).indexOf(component) + 1, formula),
  'nth-last-child': (component, formula) =>
    isNth(siblingsOf(component).length - siblingsOf(component).indexOf(component), formula),
};

function nameTest(sigil: string, name: string): Test {
  if (sigil === '#')
    return (component, space) =>
      component.id === name && (component === space || (component.holder?.spaceOwner ?? space) === space);
  if (sigil === '.')
    return (component) =>
      ['sclass', 'zclass'].some((key) => toText(Reflect.get(component, key)).split(/\s+/).includes(name));
  return (component) =>
    name === '*' ||
    [component.tag, component.declaredTag].some((tag) => tag?.toLowerCase() === name.toLowerCase());
}

function attributeTest(name: string, operator: string | undefined, wanted: string): Test {
  return (component) => {
    const value: unknown = name in component ? Reflect.get(component, name) : component.getAttribute(name);
    if (!operator) return value != null && value !== '';
    const text = toText(value);
    if (operator === '=') return value != null && text === wanted;
    return operator === '^='
      ? text.startsWith(wanted)
      : operator === '$='
        ? text.endsWith(wanted)
        : text.includes(wanted);
  };
}

function parse(selector: string): Step[][] {
  const source = selector.trim();
  const chains: Step[][] = [[{ combinator: '', tests: [] }]];
  const fail = (index: number): never => {
    throw uiError(`The selector "${selector}" is not valid at character ${index + 1}`);
  };
  for (let index = 0; index < source.length; index = TOKEN.lastIndex) {
    TOKEN.lastIndex = index;
    const [, symbol, space, sigil, name, attribute, operator, double, single, bare, pseudo, argument] =
      TOKEN.exec(source) ?? fail(index);
    const chain = chains.at(-1)!;
    const { tests } = chain.at(-1)!;
    if ((symbol || space) && !tests.length) fail(index);
    if (symbol === ',') chains.push([{ combinator: '', tests: [] }]);
    else if (symbol || space) chain.push({ combinator: symbol ?? ' ', tests: [] });
    else if (name) tests.push(nameTest(sigil, name));
    else if (attribute) tests.push(attributeTest(attribute, operator, double ?? single ?? bare));
    else if (Object.hasOwn(PSEUDO_CLASSES, pseudo))
      tests.push((component) => PSEUDO_CLASSES[pseudo](component, argument ?? ''));
    else fail(index);
  }
  if (!chains.at(-1)!.at(-1)!.tests.length) fail(source.length);
  return chains;
}

function descendants(component: Component, found: Component[] = []): Component[] {
  for (const child of component.children) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

function related(component: Component, combinator: string): readonly Component[] {
  if (combinator === ' ') return descendants(component);
  if (combinator === '>') return component.children;
  const next = siblingsOf(component).indexOf(component) + 1;
  return siblingsOf(component).slice(next, combinator === '+' ? next + 1 : undefined);
}

/** The components that match, among `root` and those below it, in the page's order. */
export function select(root: Component, selector: string): Component[] {
  const everything = descendants(root, root === root.page ? [] : [root]);
  const [, hosts, id] = /^(.*)::shadow(?:#([\w-]+))?\s*$/.exec(selector) ?? [];
  if (hosts !== undefined) {
    const all = (hosts.trim() ? select(root, hosts) : everything).flatMap((host) => [
      ...(shadows.get(host)?.values() ?? []),
    ]);
    // In ZK, a shadow element is a component too.
    return all.filter((shadow) => !id || shadow.id === id) as unknown as Component[];
  }
  const found = new Set<Component>();
  for (const [first, ...rest] of parse(selector)) {
    let matches = everything.filter((component) =>
      first.tests.every((test) => test(component, root.spaceOwner)),
    );
    for (const { combinator, tests } of rest) {
      const next = matches.flatMap((from) => {
        const space = ('+~'.includes(combinator) ? from.holder : from)?.spaceOwner ?? null;
        return related(from, combinator).filter((component) => tests.every((test) => test(component, space)));
      });
      matches = [...new Set(next)];
    }
    for (const match of matches) found.add(match);
  }
  return everything.filter((component) => found.has(component));
}
