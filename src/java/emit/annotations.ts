import type { Field, Method } from '../model/class-info.js';
import type { JavaClass } from '../model/java-class.js';
import { asAncestor, elementType } from '../model/lookup.js';
import { RUNTIME } from '../model/modules.js';
import { accessorOf } from '../model/naming.js';
import { isZkPackage } from '../model/project.js';
import { erased } from '../model/types.js';
import { annotationName, annotationValues, type Node } from '../syntax/node.js';
import { expression } from './expression.js';
import { LIFE_CYCLE, lifeCycleOptions } from './binder-marks.js';
import { fold } from './constants.js';
import { classCode, requireClass } from './references.js';
import type { Scope } from './scope.js';
import { quote } from './value.js';

/** The annotations whose methods are known by a name, which is the method's own unless one is given. */
const NAMED = new Set(['Command', 'GlobalCommand']);
/** What only a container can inject. Beans are `injection.ts`'s. */
const INJECTED = ['EJB', 'PersistenceContext', 'Value'];

/** These tune what ZK's binder tracks. The runtime's binder compares values, and needs no such hints. */
const HINTS = new Set([
  'Immutable',
  'ImmutableFields',
  'Transient',
  'NotifyChangeDisabled',
  'AutoNotifyChange',
  'ComponentAnnotation',
  // Spring's. ZK's class of that name is no annotation.
  'Component',
]);
/** Annotations of ZK that the runtime may lack, which must not pass unnoticed where a whole package is imported. */
const RARE = /^(SmartNotifyChange|NotifyCommands)$/;

/** The annotations on a declaration that are ZK's. Others do not change what a class does in a browser. */
function zkAnnotations(declaration: Node, { out }: Scope): Node[] {
  return declaration.annotations.filter((annotation) => {
    const written = annotation.get('name').text;
    const name = annotationName(annotation);
    const sources = written.includes('.') ? [written] : out.unit.importsOf(name);
    const isKnown = out.host.isRuntimeExport(name) || RARE.test(name);
    return isKnown && !HINTS.has(name) && (out.unit.isScript || sources.some(isZkPackage));
  });
}

/** An annotation's value. Decorators run while the class is defined, so a constant is replaced by its text. */
export function annotationValue(node: Node, scope: Scope): string {
  if (node.type === 'element_value_array_initializer')
    return `[${node.children.map((item) => annotationValue(item, scope)).join(', ')}]`;
  if (node.type === 'class_literal')
    return requireClass(scope.types.classOf(node.children[0]), node, scope) ?? scope.out.nothing.code;
  return (fold(node, scope) ?? expression(node, scope)).code;
}

function decorator(annotation: Node, args: readonly string[], { out }: Scope): string[] {
  const written = annotationName(annotation);
  const name = out.host.isRuntimeExport(written) ? written : written.replace('SmartNotify', 'Notify');
  if (out.host.isRuntimeExport(name))
    return [`${out.mark(annotation)}@${out.host.importName(RUNTIME, name)}(${args.join(', ')})`];
  out.unsupported(annotation, `The annotation @${name}`);
  return [];
}

/** An annotation as a decorator: its values, and then an object of its other elements. */
function plainDecorator(annotation: Node, scope: Scope, implied: readonly string[] = []): string[] {
  const { gaps } = scope.out;
  const values = annotationValues(annotation).map((node) => annotationValue(node, scope));
  if (scope.out.gaps > gaps) return [];
  const options = (annotation.find('arguments')?.ofType('element_value_pair') ?? [])
    .filter((pair) => pair.get('key').text !== 'value')
    .map((pair) => `${pair.get('key').text}: ${annotationValue(pair.get('value'), scope)}`);
  if (annotationName(annotation) === 'Subscribe')
    return decorator(annotation, [`{ ${[`value: ${values[0]}`, ...options].join(', ')} }`], scope);
  return decorator(
    annotation,
    [...(values.length > 0 ? values : implied), ...(options.length > 0 ? [`{ ${options.join(', ')} }`] : [])],
    scope,
  );
}

export function classDecorators(owner: JavaClass, scope: Scope): string[] {
  const lifeCycle = LIFE_CYCLE.flatMap((kind) => {
    const options = lifeCycleOptions(owner, kind);
    return options ? `@${scope.out.host.importName(RUNTIME, kind)}(${options})` : [];
  });
  return zkAnnotations(owner.node, scope)
    .filter((annotation) => !LIFE_CYCLE.includes(annotationName(annotation)))
    .flatMap((annotation) =>
      annotationName(annotation) === 'NotifyCommands' ? annotationValues(annotation) : [annotation],
    )
    .flatMap((annotation) => plainDecorator(annotation, scope))
    .concat(lifeCycle);
}

/** As in ZK, a wire that finds nothing leaves its field alone, and one without a selector goes by name and type. */
function wire(annotation: Node, field: Field, scope: Scope): string[] {
  const [selector] = annotationValues(annotation).map((node) => annotationValue(node, scope));
  const type = erased(field.type);
  const isMany = asAncestor(type, 'Collection') !== undefined;
  const { info } = isMany ? erased(elementType(type)) : type;
  const component =
    annotationName(annotation) === 'Wire' && info && !info.isInterface && classCode(info, scope.out);

  const options = [
    selector && `selector: ${selector}`,
    // A class of the project may import this one, and then be defined after it.
    component && (info.origin === 'java' ? `get type() { return ${component}; }` : `type: ${component}`),
    isMany && annotationName(annotation) === 'Wire' && `many: ${type.name === 'Set' ? "'set'" : "'array'"}`,
    'optional: true',
  ];
  return decorator(annotation, [`{ ${options.filter(Boolean).join(', ')} }`], scope);
}

export function fieldDecorators(field: Field, scope: Scope): string[] {
  const declaration = field.node!.parent!;
  const injection = declaration.annotation(...INJECTED);
  if (injection)
    scope.out.needsServer(injection, `@${annotationName(injection)}`, 'a container such as Spring');
  if (field.isStatic) return [];
  return zkAnnotations(declaration, scope).flatMap((annotation) =>
    annotationName(annotation).startsWith('Wire')
      ? wire(annotation, field, scope)
      : plainDecorator(annotation, scope),
  );
}

/** The decorators of a method that generated code calls `name`. */
export function methodDecorators(method: Method, name: string, scope: Scope): string[] {
  const container = method.node!.annotation(...INJECTED);
  if (container)
    scope.out.needsServer(container, `@${annotationName(container)}`, 'a container such as Spring');
  if (method.isStatic) return [];
  return zkAnnotations(method.node!, scope).flatMap((annotation) => {
    const kind = annotationName(annotation);
    if (LIFE_CYCLE.includes(kind)) return decorator(annotation, [], scope);
    const accessor = accessorOf(method);
    if (kind.startsWith('Wire') && accessor?.kind === 'set') {
      return wire(
        annotation,
        { name: accessor.name, owner: method.owner, isStatic: false, type: method.parameters[0].type },
        scope,
      );
    }
    return plainDecorator(
      annotation,
      scope,
      NAMED.has(kind) && name !== method.name ? [quote(method.name)] : [],
    );
  });
}
