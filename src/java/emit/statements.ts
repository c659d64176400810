import { withoutMarks } from '../../diagnostics/source-map.js';
import { JavaClass } from '../model/java-class.js';
import { elementType } from '../model/lookup.js';
import { erased, isDynamic, isPrimitive, type JavaType, DYNAMIC } from '../model/types.js';
import { assignedNames, CLASS_DECLARATIONS, type Node } from '../syntax/node.js';
import { update } from './assignment.js';
import { toObject, unboxVariable } from './boxing.js';
import { classDeclarations } from './class.js';
import { convert, isBigDecimal } from './conversion.js';
import { condition, expression } from './expression.js';
import { typeText } from './references.js';
import type { Exit, Scope } from './scope.js';
import { switchStatement } from './switch.js';
import { tryStatement } from './try.js';
import { braces, type Value, value } from './value.js';

/** An expression as a statement. */
export function effect(given: Value): string {
  const { code, type } = given.boxed ?? given;
  if (type.name === 'refused' && code.startsWith('(null')) return ';';
  return /^[\w$.!]+$/.test(withoutMarks(code)) ? `void ${code};` : `${code};`;
}

function discarded(node: Node, scope: Scope): Value {
  return node.type === 'update_expression' ? update(node, scope, false) : expression(node, scope);
}

/** The type of a variable, and its first value if it has one. */
export function declaredValue(
  declaration: Node,
  declarator: Node,
  scope: Scope,
): [JavaType, Value | undefined] {
  const written = declaration.get('type');
  const declared = written.text === 'var' ? undefined : scope.types.typeOf(written, declarator);
  const node = declarator.find('value');
  const initial = node && expression(node, scope, declared);
  const type = declared ?? (initial && !['null', '()'].includes(initial.type.name) ? initial.type : DYNAMIC);
  // What was refused has been reported, and its uses need not be.
  const isRefused = type.missing && initial?.type.name === 'refused';
  return [isRefused ? initial.type : type, initial && convert(initial, type, scope.out)];
}

const reassigned = new WeakMap<Node, Set<string>>();

function isReassigned(name: string, block: Node): boolean {
  if (!reassigned.has(block)) reassigned.set(block, assignedNames(block));
  return reassigned.get(block)!.has(name);
}

/** The cases of a switch share their variables, so one that a later case uses must exist whichever runs. */
function sharedByCases(node: Node): boolean {
  const group = node.parent!;
  if (group.type !== 'switch_block_statement_group' || node.type !== 'local_variable_declaration')
    return false;
  const names = node.all('declarator').map((one) => one.get('name').text);
  return group.parent!.children.some(
    (later) =>
      later.start > group.start &&
      [...later.descendants()].some((part) => part.type === 'identifier' && names.includes(part.text)),
  );
}

function localVariables(node: Node, scope: Scope): string {
  const declarators = node.all('declarator');
  const block = node.parent!.type === 'switch_block_statement_group' ? node.parent!.parent! : node.parent!;
  const varies = declarators.some((one) => !one.find('value') || isReassigned(one.get('name').text, block));
  const parts = declarators.map((declarator) => {
    const [type, initial] = declaredValue(node, declarator, scope);
    const name = scope.declare(declarator.get('name').text, type);
    const text = typeText(type, scope.out);
    return initial
      ? `${name}: ${text} = ${initial.code}`
      : `${name}${node.parent!.type === 'for_statement' ? '' : '!'}: ${text}`;
  });
  if (sharedByCases(node)) return `var ${parts.join(', ')}`;
  return `${varies ? 'let' : 'const'} ${parts.join(', ')}`;
}

/** A statement as the braced body of another. */
export function body(node: Node, scope: Scope): string {
  return braces(node.type === 'block' ? statements(node, scope.inner()) : statement(node, scope.inner()));
}

function ifStatement(node: Node, scope: Scope): string {
  const head = `if (${condition(node.get('condition'), scope).code}) ${body(node.get('consequence'), scope)}`;
  const otherwise = node.find('alternative');
  if (!otherwise) return head;
  return `${head} else ${otherwise.type === 'if_statement' ? ifStatement(otherwise, scope) : body(otherwise, scope)}`;
}

function forStatement(node: Node, around: Scope): string {
  const scope = around.inner();
  const part = (one: Node): string =>
    one.type === 'local_variable_declaration' ? localVariables(one, scope) : discarded(one, scope).code;
  const start = node.all('init').map(part).join(', ');
  const test = node.all('condition').map((one) => condition(one, scope).code);
  return `for (${start}; ${test.join('')}; ${node.all('update').map(part).join(', ')}) ${body(node.get('body'), scope)}`;
}

function forEachStatement(node: Node, around: Scope): string {
  const { out } = around;
  const scope = around.inner();
  const source = expression(node.get('value'), around);
  const offered = elementType(erased(source.type));
  const written = node.get('type');
  const type = written.text === 'var' ? offered : scope.types.typeOf(written, node);
  const isKnown =
    ['[]', 'List', 'Set', 'Collection'].includes(source.type.name) && offered.name === type.name;
  const items = isKnown
    ? source
    : source.type.name === 'refused'
      ? value('[] as never[]', DYNAMIC)
      : out.call('each', DYNAMIC, source);
  const keyword = isReassigned(node.get('name').text, node.get('body')) ? 'let' : 'const';
  const name = scope.declare(node.get('name').text, type);
  const converts =
    (isPrimitive(type) || isBigDecimal(type) || (isPrimitive(offered) && isDynamic(type))) &&
    offered.name !== type.name;
  if (!converts) {
    const before = isPrimitive(offered) ? [] : unboxVariable(node.get('name').text, node.get('body'), scope);
    const block =
      before.length > 0
        ? braces([...before, ...statement(node.get('body'), scope.inner())])
        : body(node.get('body'), scope);
    return `for (${keyword} ${name} of ${items.code}) ${block}`;
  }
  const item = out.freshName(name);
  const first = `${keyword} ${name} = ${convert(value(item, offered), type, out).code};`;
  return `for (const ${item} of ${items.code}) ${braces([first, ...statement(node.get('body'), scope.inner())])}`;
}

function localClass(node: Node, scope: Scope): string {
  const declared = new JavaClass(node, scope.types);
  scope.types.declare(declared);
  return classDeclarations([declared], scope).join('\n');
}

function translate(node: Node, scope: Scope): string {
  const [first] = node.children;
  switch (node.type) {
    case 'block':
      return body(node, scope);
    case 'expression_statement':
      return first.type === 'switch_expression'
        ? switchStatement(first, scope)
        : effect(discarded(first, scope));
    case 'local_variable_declaration':
      return `${localVariables(node, scope)};`;
    case 'if_statement':
      return ifStatement(node, scope);
    case 'while_statement':
      return `while (${condition(node.get('condition'), scope).code}) ${body(node.get('body'), scope)}`;
    case 'do_statement':
      return `do ${body(node.get('body'), scope)} while (${condition(node.get('condition'), scope).code});`;
    case 'for_statement':
      return forStatement(node, scope);
    case 'enhanced_for_statement':
      return forEachStatement(node, scope);
    case 'switch_expression':
      return switchStatement(node, scope);
    case 'try_statement':
    case 'try_with_resources_statement':
      return tryStatement(node, scope);
    case 'labeled_statement':
      return `${first.text}: ${node.children[1] ? translate(node.children[1], scope) : ';'}`;
    case 'break_statement':
    case 'continue_statement':
      return `${node.tokens[0]}${first ? ` ${first.text}` : ''};`;
    case 'return_statement':
    case 'yield_statement': {
      const exit = node.type === 'return_statement' ? scope.returns : scope.yields;
      const result = first && expression(first, scope, exit?.type);
      return exit ? exit.leave(result) : `${result ? effect(result) : ''}return;`;
    }
    case 'throw_statement':
      return `throw ${expression(first, scope).code};`;
    case 'synchronized_statement':
      return body(node.get('body'), scope);
    // Assertions are off unless the JVM is told otherwise.
    case 'assert_statement':
    case 'import_declaration':
    case ';':
      return '';
    default:
      if (CLASS_DECLARATIONS.includes(node.type)) return localClass(node, scope);
      return effect(scope.out.unsupported(node, `A ${node.type.replaceAll('_', ' ')} in this place`));
  }
}

/** The lines of one statement, with its comments and the declarations that it needs. */
export function statement(node: Node, scope: Scope, translateOne = translate): string[] {
  const { out } = scope;
  const { gaps } = out;
  const [prelude, code] = out.collecting(() => translateOne(node, scope));
  if (out.lasting && out.gaps > gaps && node.type === 'expression_statement') {
    return [...out.comments(node.comments), ...out.original(node), `${out.nothing.code};`];
  }
  return [
    ...out.comments(node.comments),
    ...prelude,
    ...(code && code !== ';' ? [out.mark(node) + code] : []),
  ];
}

export function statements(block: Node, scope: Scope, nodes = block.children): string[] {
  return [...nodes.flatMap((node) => statement(node, scope)), ...scope.out.comments(block.lastComments)];
}

/** The way out of a method that returns `type`. */
export function returning(type: JavaType, { out }: Scope, isBoxed = false): Exit {
  const resultOf = (given: Value): Value =>
    isBoxed ? toObject(convert(given, type, out), out) : convert(given, type, out);
  return { type, leave: (result) => (result ? `return ${resultOf(result).code};` : 'return;') };
}
