// What goes wrong when a server's own classes are sent to a browser as they are.
import type { Reporter } from '../../diagnostics/reporter.js';
import type { Endpoint } from '../../java/services/endpoints.js';
import {
  classesIn,
  keyOf,
  type WireBean,
  type WireProperty,
  type WireType,
} from '../../java/services/wire-types.js';
import { annotationValues } from '../../java/syntax/node.js';
import { typesOf } from './reached.js';

const CREDENTIAL =
  /passw|pwd|secret|token|credential|api_?key|private_?key|salt|^hash$|^pin$|^otp$|senha|contrase/i;

function isLazy({ declarations }: WireProperty): boolean {
  return declarations.some((node) => {
    const toMany = node.annotation('OneToMany', 'ManyToMany', 'ElementCollection');
    const relation = toMany ?? node.annotation('ManyToOne', 'OneToOne');
    const fetch = relation && annotationValues(relation, 'fetch')[0]?.text;
    return fetch ? fetch.endsWith('LAZY') : !!toMany;
  });
}

function leadsTo(start: WireType, bean: WireBean): boolean {
  return classesIn([start]).some((each) => keyOf(each) === keyOf(bean));
}

/** Warns of each type with a cycle, a lazy relation or a property that looks like a credential. */
export function warnOfHazards(endpoints: readonly Endpoint[], reporter: Reporter): void {
  for (const bean of classesIn(typesOf(endpoints)).filter((type) => type.kind === 'bean')) {
    for (const property of bean.properties().filter(({ isWriteOnly }) => !isWriteOnly)) {
      const { name, type, declarations } = property;
      const [{ location }] = declarations;
      const values = { property: `${bean.owner.name}.${name}` };
      if (CREDENTIAL.test(name) && type.kind === 'scalar' && type.name !== 'flag')
        reporter.report('wire-credential', location, values);
      if (isLazy(property)) reporter.report('wire-lazy', location, values);
      if (leadsTo(type, bean)) reporter.report('wire-cycle', location, values);
    }
  }
}
