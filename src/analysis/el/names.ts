import { candidatesFor, importClass } from '../classes.js';
import type { PageContext } from '../context.js';
import { checkVariable } from '../slips.js';
import { EVENT, type Expression } from '../tree/expressions.js';
import type { Location } from '../../diagnostics/source-file.js';
import type { Site } from './expression.js';

/** Notes a property or a method that EL names. Components have some of theirs only on pages with script. */
export function noteMember({ needs, catalogue }: PageContext, name: string): void {
  const property = name.replace(/^(?:get|is)([A-Z])/, (_, first: string) => first.toLowerCase());
  needs.noteName(name);
  if (catalogue.scriptingMembers.includes(name) || catalogue.scriptingMembers.includes(property))
    needs.parts.add('script-api');
}

/** The class that a name in EL stands for: an imported one, or one of `java.lang`. */
export function staticClass({ page, frame }: Site, name: string, location: Location): Expression | undefined {
  if (!/^[A-Z]/.test(name) || frame.variables.has(name)) return undefined;
  for (const candidate of [...candidatesFor(page, name), `java.lang.${name}`]) {
    const type = importClass(page.unit, candidate, location);
    if (type) return type;
  }
  return undefined;
}

/** A name that the compiler can resolve is a plain variable; the rest are looked up at run time. */
export function analyseName(site: Site, name: string, location: Location): Expression {
  const { page, frame } = site;
  const variable = frame.variables.get(name);
  if (variable === EVENT) page.eventReads++;
  if (variable) return { kind: 'variable', variable, location };
  frame.self.isRead ||= name === 'self' || name === 'componentScope';
  if (name === 'self' || name === 'arg') return { kind: name, location };
  const arity = page.catalogue.implicitObjects[name];
  if (name === 'labels') page.needs.parts.add('labels');
  if (arity !== undefined) return { kind: 'implicit', name, arity, location };
  if (name === 'pageContext') {
    page.reporter.report('server-only', site.source.at(), {
      what: 'pageContext',
      advice: 'Use execution, param or cookie.',
    });
  }
  checkVariable(site, name, location);
  if (!page.lookups.has(name)) page.lookups.set(name, location);
  const composer = name === '$composer' ? frame.composer : undefined;
  return (
    staticClass(site, name, location) ?? {
      kind: 'lookup',
      name,
      location,
      likely: frame.likely.get(name),
      composer,
    }
  );
}
