import type { Field, Method } from '../model/class-info.js';
import type { JavaClass } from '../model/java-class.js';
import { ancestorsOf } from '../model/lookup.js';
import { accessorOf, fieldName, methodName } from '../model/naming.js';
import {
  fieldInjection,
  injectedConstructor,
  type Injection,
  INJECTIONS,
  parameterInjections,
  STEREOTYPES,
} from '../services/beans.js';
import { bodyKey, instanceKey } from '../waiting/keys.js';
import type { Output } from './output.js';
import { quote } from './value.js';

/** The container's own objects, which are beans without a definition. */
const BUILT_IN = /^(?:ApplicationContext|HttpSession|HttpServletRequest)$/;

/** The name of the bean that fills a place. That there is none is reported. */
function beanName({ at, type, bean }: Injection, out: Output): string {
  if (type.info?.origin === 'library' && BUILT_IN.test(type.info.name))
    return `${out.library('containerBean')}(${quote(type.info.name)})`;
  if (!bean && type.missing) out.unavailable(at, type.missing);
  else if (!bean)
    out.host.reporter.report('java-no-bean', at.location, { type: type.info?.name ?? type.name });
  return quote(bean?.name ?? '');
}

export function isInjected(field: Field): boolean {
  return fieldInjection(field) !== undefined;
}

/** Whether a bean of a class waits for a back end before it can be used. */
function startWaits(owner: JavaClass, out: Output): boolean {
  const { calls } = out.unit.project;
  if (!calls.hasSources || !owner.node.annotation(...STEREOTYPES)) return false;
  const starters = [owner, ...ancestorsOf(owner)].flatMap(({ members }) =>
    members.methods.filter(({ node }) => node?.annotation('PostConstruct', ...INJECTIONS)),
  );
  return [
    instanceKey(owner),
    ...[...owner.members.constructors, ...starters].filter(({ node }) => node).map(bodyKey),
  ].some((key) => calls.waits(key));
}

/** The statement that tells the runtime what Spring would do to make an instance of a class, if that is anything. */
export function injectionOf(owner: JavaClass, out: Output): string | false {
  const annotated = (...names: string[]): Method[] =>
    owner.members.methods.filter(({ node }) => node?.annotation(...names));
  const names = (method: Method): string =>
    `[${parameterInjections(method)
      .map((each) => beanName(each, out))
      .join(', ')}]`;
  const fields = owner.members.fields
    .filter((field) => isInjected(field) && out.ships(owner, field.name))
    .flatMap((field) => {
      const name = beanName(fieldInjection(field)!, out);
      return name === quote('') ? [] : `${fieldName(field)}: ${name}`;
    });
  const calls = [...annotated(...INJECTIONS), ...annotated('PostConstruct')].map(
    (method) => `[${quote(accessorOf(method) ? method.name : methodName(method))}, ${names(method)}]`,
  );
  const constructor = injectedConstructor(owner);
  const parts = [
    startWaits(owner, out) && `waits: ${out.library('untilFinished')}`,
    fields.length && `fields: { ${fields.join(', ')} }`,
    constructor && `parameters: ${names(constructor)}`,
    calls.length && `calls: [${calls.join(', ')}]`,
  ].filter(Boolean);
  return parts.length > 0 && `${out.library('inject')}(this, { ${parts.join(', ')} });`;
}
