import type { JavaClass } from '../model/java-class.js';
import { RUNTIME } from '../model/modules.js';
import { accessorOf, isOverloaded } from '../model/naming.js';
import { SCOPES } from '../library/zk.js';
import type { Method, Parameter } from '../model/class-info.js';
import { asAncestor } from '../model/lookup.js';
import { libraryName, runtimeName } from '../model/project.js';
import { annotationName, annotationValues, type Node } from '../syntax/node.js';
import { annotationValue, methodDecorators } from './annotations.js';
import { coercionFor } from './coercions.js';
import { classCode } from './references.js';
import type { Scope } from './scope.js';
import { braces, quote } from './value.js';
import { resultText } from './waiting.js';

const CALLED_BY_BINDER = [
  'Command',
  'GlobalCommand',
  'DefaultCommand',
  'DefaultGlobalCommand',
  'Init',
  'AfterCompose',
  'MatchMedia',
  'HistoryPopState',
  'Destroy',
];

/** Where each `ContextType` is in the binder's context. */
const CONTEXT = new Map([
  ['BIND_CONTEXT', 'call.context'],
  ['BINDER', 'call.context.binder'],
  ['TRIGGER_EVENT', 'call.context.event'],
  ['COMMAND_NAME', 'call.context.command'],
  ['COMPONENT', 'call.context.component'],
  ['VIEW', 'call.context.view'],
  ['SPACE_OWNER', 'call.context.component.spaceOwner'],
  ['PAGE', 'call.context.view.page'],
]);

/** The others are reached as Java code would reach them. */
const CURRENT = new Map([
  ['EXECUTION', ['Executions']],
  ['DESKTOP', ['Executions', 'getDesktop']],
  ['SESSION', ['Sessions']],
  ['APPLICATION', ['WebApps']],
]);

function contextValue(annotation: Node, scope: Scope): string {
  const { out } = scope;
  const kind = annotationValues(annotation)[0]?.text.replace(/.*\./, '') ?? 'without a name';
  const [holder, ...steps] = CURRENT.get(kind) ?? [];
  const start =
    holder && classCode((runtimeName(holder) ?? libraryName(`org.zkoss.zk.ui.${holder}`))?.statics, out);
  if (start)
    return ['getCurrent', ...steps].reduce(
      (code, step) => `${out.library('invoke')}(${code}, ${quote(step)})`,
      start,
    );
  return CONTEXT.get(kind) ?? out.unsupported(annotation, `The context ${kind}`).code;
}

function source(parameter: Parameter, index: number, scope: Scope): string {
  const annotation = parameter.node!.annotations.find((one) => /Params?$/.test(annotationName(one)));
  const isEvent = parameter.type.info?.origin === 'runtime' && parameter.type.info.name.endsWith('Event');
  if (!annotation)
    return `call.plain(${quote(parameter.name)}, ${index})${isEvent ? ' ?? call.context.event' : ''}`;
  const [given] = annotationValues(annotation);
  const name =
    given && annotationName(annotation) !== 'ContextParam'
      ? annotationValue(given, scope)
      : quote(parameter.name);
  switch (annotationName(annotation)) {
    case 'BindingParam':
      return `call.plain(${name}, ${index})`;
    case 'BindingParams':
      return `${scope.out.library('configure')}(new ${classCode(parameter.type.info, scope.out)}(), call.named)`;
    case 'ContextParam':
      return contextValue(annotation, scope);
    case 'ExecutionArgParam':
      return `call.context.arg[${name}]`;
    case 'QueryParam':
      return `call.context.query[${name}]`;
    case 'CookieParam':
      return `call.context.cookies[${name}]`;
    case 'HeaderParam':
      return `call.context.headers[${name}.toLowerCase()]`;
    case 'ScopeParam': {
      const scopes = annotationValues(annotation, 'scopes').map(({ text }) =>
        SCOPES.indexOf(`${text.replace(/.*\./, '').replace('EXECUTION', 'REQUEST')}_SCOPE`),
      );
      return `call.attribute(${[name, ...scopes.filter((number) => number >= 0)].join(', ')})`;
    }
    case 'ExecutionParam':
      return `call.attribute(${name}, ${SCOPES.indexOf('REQUEST_SCOPE')})`;
    case 'SelectorParam':
      return `call.context.view.${asAncestor(parameter.type, 'Collection') ? 'queryAll' : 'query'}(${name})`;
    default:
      return scope.out.needsServer(annotation, `@${annotationName(annotation)}`, 'an HTTP request').code;
  }
}

/** In ZK 10, any public method of a view model is a command. */
function isImpliedCommand(method: Method): boolean {
  const { node, parameters } = method;
  const owner = method.owner as JavaClass;
  if (
    !node!.hasModifier('public') ||
    method.isStatic ||
    method.isAbstract ||
    method.variadic ||
    accessorOf(method)
  )
    return false;
  if (node!.annotation('Listen', 'Subscribe', 'Wire', 'WireVariable')) return false;
  if (
    parameters.some((one) =>
      one.node!.annotations.some((mark) => /^(Binding|Context)Params?$/.test(annotationName(mark))),
    )
  )
    return true;
  const usesBinder = owner.unit
    .importsOf('Command')
    .concat(owner.unit.importsOf('NotifyChange'), owner.unit.importsOf('Init'));
  const isViewModel =
    /(VM|ViewModel)$/i.test(owner.name) ||
    usesBinder.some((name) => name.startsWith('org.zkoss.bind.annotation.'));
  return isViewModel && owner.name !== '' && !isOverloaded(method) && !node!.annotation('Override');
}

/**
 * The method that the binder calls in place of one with parameters. It finds each argument
 * as the parameter's annotations say, and converts it to the parameter's type.
 */
export function bindingAdapter(method: Method, name: string, scope: Scope): string | undefined {
  const { out } = scope;
  const isAnnotated = method.node!.annotation(...CALLED_BY_BINDER) !== undefined;
  if (method.parameters.length === 0 || !(isAnnotated || isImpliedCommand(method))) return undefined;
  const args = method.parameters.map((parameter, index) => {
    const fallback = parameter.node!.annotation('Default');
    const [given] = fallback ? annotationValues(fallback) : [];
    const otherwise = given ? ` ?? ${annotationValue(given, scope)}` : '';
    const found = source(parameter, index, scope) + otherwise;
    const coercion = coercionFor(parameter.type, out);
    return coercion ? `${coercion}(${found})` : found;
  });
  const adapter = `${name}$bound`;
  const body = [
    `const call = new ${out.library('BinderCall')}(args);`,
    `return this.${name}(${args.join(', ')});`,
  ];
  const implied = isAnnotated ? [] : [`@${out.host.importName(RUNTIME, 'Command')}(${quote(method.name)})`];
  return [
    ...implied,
    ...methodDecorators(method, adapter, scope),
    `${adapter}(...args: unknown[]): ${resultText(method, scope)} ${braces(body)}`,
  ].join('\n');
}
