import { runtimeName } from '../model/project.js';
import { type Node, withoutParentheses } from '../syntax/node.js';
import { looseArguments } from './arguments.js';
import { fold } from './constants.js';
import { classCode } from './references.js';
import type { Scope } from './scope.js';
import { OBJECT } from '../model/types.js';
import { list, looseValue, operand, type Value, value } from './value.js';

/* Pages that code names must be compiled with it, so that they are there on the next line. */

function pathParts(given: Node, scope: Scope): (string | null)[] {
  const node = withoutParentheses(given);
  const constant = fold(node, scope)?.constant;
  if (constant !== undefined) return [String(constant)];
  const isJoin = node.type === 'binary_expression' && node.get('operator').type === '+';
  return isJoin ? node.children.flatMap((part) => pathParts(part, scope)) : [null];
}

/** Asks for the pages that a path may name. Unless `certain`, only if it evidently names a page. */
export function notePage(path: Node, scope: Scope, certain: boolean): void {
  const node = withoutParentheses(path);
  if (node.type === 'null_literal') return;
  if (node.type === 'ternary_expression') {
    for (const field of ['consequence', 'alternative']) notePage(node.get(field), scope, certain);
    return;
  }
  const parts = pathParts(node, scope);
  const isPage = parts.some((part) => part?.includes('.zul'));
  if (isPage || (certain && parts.join('') !== '') || (certain && parts.includes(null)))
    scope.out.host.usePages(parts, node.location);
}

export function notePageCall(call: Node, scope: Scope): void {
  const name = call.get('name').text;
  const [path] = call.get('arguments').children;
  if (path && /^(createComponents|setSrc|setTemplate|setTemplateURI|setMacroURI)$/.test(name))
    notePage(path, scope, name === 'createComponents');
}

export function notePageAssignment(assignment: Node, scope: Scope): void {
  if (assignment.get('left').find('field')?.text === 'src') notePage(assignment.get('right'), scope, false);
}

/** `createComponentsDirectly(markup, extension, parent, arg)`, whose markup is compiled now. */
export function inlineComponents(call: Node, scope: Scope): Value {
  const { out } = scope;
  const [markup, , ...rest] = call.get('arguments').children;
  const text = markup && fold(markup, scope)?.constant;
  if (typeof text !== 'string')
    return out.unsupported(call, 'Markup that is put together while the page runs');
  const page = value(out.host.inlinePage(text, markup.location), OBJECT);
  const executions = operand(out.loosen(value(classCode(runtimeName('Executions')!.statics, out)!, OBJECT)));
  return looseValue(
    `${executions}.createComponents(${list([page, ...looseArguments(rest, scope)])})`,
    OBJECT,
  );
}
