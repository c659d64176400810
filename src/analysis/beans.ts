// The Spring beans that pages and code ask for by name. A service becomes its client, and any other runs in the browser.
import type { Location } from '../diagnostics/source-file.js';
import type { BeanRequest } from '../java/reach/bean-requests.js';
import { findClass } from '../project/classes.js';
import { literalOf, type Mentions } from '../project/mentions.js';
import type { UnitContext } from './unit.js';

/** Methods whose first argument may be the name of a bean. Only `getBean`'s certainly is. */
const TAKES_BEAN_NAME = /bean|service|^resolveVariable$|^WireVariable$/i;

/** Whether some code of the project registers a name with `Services` itself. */
async function isRegistered({ sources }: UnitContext, name: string): Promise<boolean> {
  return (await sources.usesAround('Services')).some(
    ({ receiver, name: method, args }) =>
      receiver === 'Services' &&
      /^(?:register|provide)$/.test(method) &&
      args[0]?.texts().some((parts) => (literalOf(parts) ?? name) === name),
  );
}

/** Makes a bean known under the name that is asked for. If there is none and one `isExpected`, that is reported. */
export async function noteBean(
  unit: UnitContext,
  { name, bean, location }: BeanRequest,
  isExpected: boolean,
): Promise<void> {
  const { needs, reporter, project } = unit;
  const [outer, ...nested] = bean?.className.split('$') ?? [];
  const found = bean && findClass(project, outer);
  const isReplaced = !!found && !found.path.endsWith('.java');
  if (!found || (bean.obstacle && !isReplaced)) {
    if ((!isExpected && !bean) || (await isRegistered(unit, name))) return;
    if (bean?.obstacle)
      reporter.report('java-bean-needs-server', location, { name, obstacle: bean.obstacle });
    else reporter.report('java-spring-bean', location, { name });
    return;
  }
  needs.parts.add('script-api');
  if (bean.scope === 'session') needs.parts.add('session');
  needs.noteModule(found.path, location);
  for (const each of nested) needs.noteName(each);
  const exported = [found.exported, ...nested].join('$');
  needs.beans.set(name, { ownName: bean.name, path: found.path, exported, scope: bean.scope, location });
}

/** Does that for a name, which may as well be any other variable's. */
export async function noteBeanNamed(
  unit: UnitContext,
  name: string,
  location: Location,
  { isExpected = false, isTyped = false } = {},
): Promise<void> {
  if (unit.needs.beans.has(name)) return;
  const bean = unit.sources.hasBeans
    ? (await unit.sources.openJava()).beans.find((each) => each.name === name)
    : undefined;
  if (bean && !isTyped) unit.needs.namedBeans.add(bean.className);
  await noteBean(unit, { name, bean, location }, isExpected && unit.sources.hasBeans);
}

/** The beans whose names code gives to `getBean` and its kind. */
export async function noteBeansIn(
  unit: UnitContext,
  { uses }: Pick<Mentions, 'uses'>,
  isTyped: boolean,
): Promise<void> {
  for (const { name, args } of uses) {
    for (const parts of TAKES_BEAN_NAME.test(name) ? (args[0]?.texts() ?? []) : []) {
      const literal = literalOf(parts);
      if (literal)
        await noteBeanNamed(unit, literal, args[0].location, { isExpected: name === 'getBean', isTyped });
    }
  }
}
