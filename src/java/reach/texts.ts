// The texts that a Java expression may give, as far as its literals, its variables and constants in any file tell.
import { ANY_TEXT, concatenations, literalOf, type TextParts } from '../../project/mentions.js';
import { JavaClass } from '../model/java-class.js';
import type { Field } from '../model/class-info.js';
import { findField } from '../model/lookup.js';
import type { ClassName } from '../model/project.js';
import type { TypeScope } from '../model/type-scope.js';
import { literalText } from '../syntax/literal-text.js';
import { type Node, withoutParentheses } from '../syntax/node.js';

const ROUTINES = ['method_declaration', 'constructor_declaration', 'static_initializer', 'program'];
const DEEPEST = 12;

function enclosing(node: Node, types: readonly string[]): Node | undefined {
  let outer = node.parent;
  while (outer && !types.includes(outer.type)) outer = outer.parent;
  return outer;
}

/** The declarations of a name and the assignments to it, in the order of the source. */
const writesByRoot = new WeakMap<Node, Map<string, Node[]>>();

function writesOf(root: Node, name: string): Node[] {
  if (!writesByRoot.has(root)) {
    const writes = new Map<string, Node[]>();
    for (const node of root.descendants()) {
      let target: Node | undefined;
      if (node.type === 'assignment_expression') target = node.get('left').find('field') ?? node.get('left');
      else if (node.type === 'inferred_parameters' || node.type === 'lambda_expression') {
        for (const each of node.type === 'lambda_expression' ? node.all('parameters') : node.children)
          if (each.type === 'identifier') writes.set(each.text, [...(writes.get(each.text) ?? []), each]);
      } else if (/declarator$|formal_parameter$|^enhanced_for|^resource$|^instanceof/.test(node.type))
        target = node.find('name');
      if (target) writes.set(target.text, [...(writes.get(target.text) ?? []), node]);
    }
    writesByRoot.set(root, writes);
  }
  return writesByRoot.get(root)!.get(name) ?? [];
}

/** The writes of the local variable or parameter that a name stands for. There are none for a field. */
function localWrites(name: Node): Node[] {
  for (let routine = enclosing(name, ROUTINES); routine; routine = enclosing(routine, ROUTINES)) {
    const writes = writesOf(routine, name.text).filter((write) => write.parent!.type !== 'field_declaration');
    const isScript = routine.type === 'program';
    const own = isScript ? writes.filter((write) => enclosing(write, ROUTINES) === routine) : writes;
    if (own.some(({ type }) => isScript || type !== 'assignment_expression')) return writes;
  }
  return [];
}

/** The method and the place of the parameter that an expression is, if nothing but callers set it. */
export function parameterOf(given: Node): { method: string; index: number } | undefined {
  const node = withoutParentheses(given);
  const [write, ...others] = node.type === 'identifier' ? localWrites(node) : [];
  const method = write?.type === 'formal_parameter' && !others.length ? write.parent!.parent! : undefined;
  const name = method?.find('name')?.text;
  return name && !write.annotations.length
    ? { method: name, index: write.parent!.children.indexOf(write) }
    : undefined;
}

/** The class that an expression names, as in `Pages.EDIT` or `com.acme.Pages.EDIT`. */
export function classNamedBy(node: Node, types: TypeScope): ClassName | undefined {
  if (node.type === 'identifier') return localWrites(node).length ? undefined : types.find(node.text);
  const isPath = node.type === 'field_access' && /^[\w$.]+\.[A-Z][\w$]*$/.test(node.text);
  if (!isPath) return undefined;
  const holder = classNamedBy(node.get('object'), types);
  if (holder) return types.unit.nested(holder, node.get('field').text);
  return /^[a-z]/.test(node.text) ? types.unit.project.find(node.text) : undefined;
}

function fieldNamedBy(node: Node, types: TypeScope): Field | undefined {
  const object = node.find('object');
  const name = (node.find('field') ?? node).text;
  const holders: ClassName['type'][] = [];
  if (object && object.type !== 'this') {
    const holder = classNamedBy(object, types);
    if (holder) holders.push(holder.type);
  } else {
    for (let scope: TypeScope | undefined = types; scope; scope = scope.parent)
      if (scope.owner) holders.push(scope.owner.type);
    holders.push(...types.unit.staticImports(name).map(({ type }) => type));
  }
  return holders.flatMap((type) => findField(type, name) ?? [])[0]?.member;
}

function written(writes: readonly Node[], types: TypeScope, path: readonly Node[]): TextParts[] {
  const valueOf = (write: Node): TextParts[] => {
    if (write.type === 'assignment_expression') return textsOf(write.get('right'), types, path);
    if (write.type !== 'variable_declarator' || write.parent!.type === 'spread_parameter') return ANY_TEXT;
    return write.find('value') ? textsOf(write.get('value'), types, path) : [];
  };
  const appended = writes.filter((write) => write.find('operator')?.type === '+=');
  const starts = writes.filter((write) => !appended.includes(write)).flatMap(valueOf);
  if (!appended.length) return starts;
  // Any of the additions may be skipped or repeated.
  return [...concatenations([starts, ...appended.map(valueOf)]), ...concatenations([starts, ANY_TEXT])];
}

function fieldTexts(field: Field | undefined, path: readonly Node[]): TextParts[] {
  const declaration = field?.node?.parent;
  if (!declaration || !(field.owner instanceof JavaClass) || field.node!.type !== 'variable_declarator')
    return ANY_TEXT;
  const { owner, name } = field;
  if ((owner.isInterface || declaration.hasModifier('final')) && field.node!.find('value'))
    return textsOf(field.node!.get('value'), owner.types, path);
  const assignments = writesOf(owner.node, name).filter(({ type }) => type === 'assignment_expression');
  const isClosed =
    (declaration.hasModifier('private') || declaration.hasModifier('final')) &&
    !declaration.annotations.length &&
    !owner.unit.usesLombok;
  const known = written([field.node!, ...assignments], owner.types, path);
  return isClosed && known.length ? known : [...known, ...ANY_TEXT];
}

function formatted(call: Node, types: TypeScope, path: readonly Node[]): TextParts[] {
  const isFormat = call.find('object')?.text === 'String' && call.get('name').text === 'format';
  const [pattern] = isFormat ? call.get('arguments').children : [];
  if (!pattern) return ANY_TEXT;
  return textsOf(pattern, types, path).flatMap((parts) => {
    const pieces = literalOf(parts)?.split(/%[\d.]*[sdfb]/);
    return pieces ? concatenations(pieces.map((piece, at) => [at ? [null, piece] : [piece]])) : ANY_TEXT;
  });
}

/** `path` holds the names that led here, so that a variable which is defined by itself ends. */
export function textsOf(given: Node, types: TypeScope, path: readonly Node[] = []): TextParts[] {
  const node = withoutParentheses(given);
  switch (node.type) {
    case 'string_literal':
    case 'character_literal':
      return [[literalText(node)]];
    case 'decimal_integer_literal':
      return /^\d+$/.test(node.text) ? [[node.text]] : ANY_TEXT;
    case 'null_literal':
      return [];
    case 'ternary_expression':
      return ['consequence', 'alternative'].flatMap((field) => textsOf(node.get(field), types, path));
    case 'binary_expression': {
      if (node.get('operator').type !== '+') return ANY_TEXT;
      const pieces = node.children.map((part) => textsOf(part, types, path));
      const mayBeSum = pieces.every((piece) => piece.some((parts) => /^\d*$/.test(parts.join(''))));
      return mayBeSum && !node.child('string_literal') ? ANY_TEXT : concatenations(pieces);
    }
    case 'method_invocation':
      return formatted(node, types, path);
    case 'identifier':
    case 'field_access': {
      if (path.length > DEEPEST || path.some(({ text }) => text === node.text)) return ANY_TEXT;
      const writes = node.type === 'identifier' ? localWrites(node) : [];
      const texts = writes.length
        ? written(writes, types, [...path, node])
        : fieldTexts(fieldNamedBy(node, types), [...path, node]);
      return texts.length ? concatenations([texts]) : texts;
    }
    default:
      return ANY_TEXT;
  }
}

/** The texts of an expression, or of the variable that it is, with a gap for each variable that is joined in. */
export function outlinesOf(given: Node, types: TypeScope, isPiece = false): TextParts[] {
  const node = withoutParentheses(given);
  const isName = node.type === 'identifier' || node.type === 'field_access';
  if (isName && isPiece) return ANY_TEXT;
  if (node.type === 'identifier')
    return localWrites(node).flatMap((write) => {
      const value = write.find('value') ?? write.find('right');
      return value && write.find('operator')?.type !== '+=' ? outlinesOf(value, types, true) : [];
    });
  const isJoin = node.type === 'binary_expression' && node.get('operator').type === '+';
  const holdsText = isJoin && [...node.descendants()].some(({ type }) => type === 'string_literal');
  return holdsText
    ? concatenations(node.children.map((part) => outlinesOf(part, types, true)))
    : textsOf(node, types);
}
