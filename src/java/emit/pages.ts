import { runtimeName } from '../model/project.js';
import type { Node } from '../syntax/node.js';
import { looseArguments } from './arguments.js';
import { fold } from './constants.js';
import { classCode } from './references.js';
import type { Scope } from './scope.js';
import { DYNAMIC } from '../model/types.js';
import { list, looseValue, operand, type Value, value } from './value.js';

/** `createComponentsDirectly(markup, extension, parent, arg)`, whose markup is compiled now. */
export function inlineComponents(call: Node, scope: Scope): Value {
  const { out } = scope;
  const [markup, , ...rest] = call.get('arguments').children;
  const text = markup && fold(markup, scope)?.constant;
  if (typeof text !== 'string')
    return out.unsupported(call, 'Markup that is put together while the page runs');
  const page = value(out.host.inlinePage(text) ?? 'null', DYNAMIC);
  const executions = operand(out.loosen(value(classCode(runtimeName('Executions')!.statics, out)!, DYNAMIC)));
  return looseValue(
    `${executions}.createComponents(${list([page, ...looseArguments(rest, scope)])})`,
    DYNAMIC,
  );
}
