import * as implicitObjects from '../../runtime/zk/implicit-objects.js';
import { candidatesFor, importClass } from '../classes.js';
import type { PageContext } from '../context.js';
import { RUNTIME } from '../module.js';
import { useLabels } from '../other-pages.js';
import { quote } from '../writer.js';
import type { Site } from './expression.js';

/** Members that only pages with script have by default. */
export function noteMember({ module }: PageContext, name: string): void {
  const property = name.replace(/^(?:get|is)([A-Z])/, (_, first: string) => first.toLowerCase());
  const { scriptingMembers } = module.catalogue;
  if (scriptingMembers.includes(name) || scriptingMembers.includes(property)) module.importEffect(RUNTIME);
}

/** The class that a name in EL stands for: an imported one, or one of `java.lang`. */
export function staticClass({ page, frame }: Site, name: string): string | undefined {
  if (!/^[A-Z]/.test(name) || frame.variables.has(name)) return undefined;
  for (const candidate of [...candidatesFor(page, name), `java.lang.${name}`]) {
    const code = importClass(page.module, candidate);
    if (code) return code;
  }
  return undefined;
}

function emitImplicit({ page, frame }: Site, name: keyof typeof implicitObjects): string {
  if (name === 'labels') useLabels(page.module);
  const args = ['scope', frame.parent].slice(0, implicitObjects[name].length);
  return `${page.helper('implicit')}.${name}(${args.join(', ')})`;
}

/** A name that the compiler can resolve is a plain variable; the rest are looked up at run time. */
export function emitName(site: Site, name: string): string {
  const { page, frame } = site;
  const variable = frame.variables.get(name);
  if (variable) return variable;
  if (name === 'self') return frame.parent;
  if (name === 'arg') return 'scope.arg';
  if (Object.hasOwn(implicitObjects, name)) return emitImplicit(site, name as keyof typeof implicitObjects);
  if (name === 'pageContext') {
    page.reporter.report('server-only', site.source.at(), {
      what: 'pageContext',
      advice: 'Use execution, param or cookie.',
    });
  }
  if (page.module.options.forTypes && !staticClass(site, name))
    return `${page.helper('types')}.named<${page.scripts.namesType}>()(${quote(name)})`;
  return staticClass(site, name) ?? `${page.helper('lookup')}(scope, ${frame.parent}, ${quote(name)})`;
}
