import type { Location } from '../../diagnostics/source-file.js';
import { JavaClass } from '../model/java-class.js';
import type { TypeScope } from '../model/type-scope.js';
import {
  type Bean,
  beanFor,
  beansIn,
  fieldInjection,
  injectedConstructor,
  INJECTIONS,
  parameterInjections,
  wantedName,
} from '../services/beans.js';
import { isService } from '../services/detect.js';
import type { Node } from '../syntax/node.js';

/** A bean that Java asks for, and the name under which it will look for that at run time. */
export interface BeanRequest {
  readonly name: string;
  /** Undefined where the project defines none. */
  readonly bean: Bean | undefined;
  readonly location: Location;
}

function injected(injections: ReturnType<typeof parameterInjections>): BeanRequest[] {
  return injections.flatMap(({ bean, at }) =>
    bean ? [{ name: bean.name, bean, location: at.location }] : [],
  );
}

/** `@WireVariable` goes by name, and may find a variable that is no bean. */
function wired(
  declaration: Node,
  owner: JavaClass,
  own: string,
  type: Parameters<typeof beanFor>[1],
): BeanRequest[] {
  const annotation = declaration.annotation('WireVariable');
  if (!annotation || !/^(?:java|typescript)$/.test(type.info?.origin ?? '')) return [];
  const { project } = owner.unit;
  const name = wantedName(declaration, owner, own);
  const bean =
    beansIn(project).find((each) => each.name === name) ??
    (isService(type.info) ? beanFor(project, type) : undefined);
  return [{ name, bean, location: annotation.location }];
}

/** The beans that a node of a class's syntax asks for. */
export function beanRequestsAt(node: Node, types: TypeScope): BeanRequest[] {
  const { owner, unit } = types;
  if (node.type === 'class_literal' && node.parent!.type === 'argument_list') {
    const method = node.parent!.parent!.find('name')?.text ?? '';
    const { type } = types.classOf(node.children[0]);
    const bean =
      !/logger|^getLog$/i.test(method) && type.info instanceof JavaClass && beanFor(unit.project, type);
    return bean ? [{ name: type.info!.qualified, bean, location: node.location }] : [];
  }
  if (!owner || !/^(?:variable_declarator|method_declaration|constructor_declaration)$/.test(node.type))
    return [];
  const { fields, methods } = owner.members;
  const field = fields.find((each) => each.node === node);
  if (field) {
    const injection = fieldInjection(field);
    return injection ? injected([injection]) : wired(node.parent!, owner, field.name, field.type);
  }
  const method = methods.find((each) => each.node === node && each.parameters.length > 0);
  if (method && node.annotation(...INJECTIONS)) return injected(parameterInjections(method));
  if (method)
    return wired(
      node,
      owner,
      method.name.replace(/^set(.)/, (_, first: string) => first.toLowerCase()),
      method.parameters[0].type,
    );
  const constructor = node.type === 'constructor_declaration' ? injectedConstructor(owner) : undefined;
  return constructor?.node === node ? injected(parameterInjections(constructor)) : [];
}
