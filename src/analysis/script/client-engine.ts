import type { Reporter } from '../../diagnostics/reporter.js';
import type { ParsedScript } from '../../project/script-modules.js';
import { isInternal, MEMBERS, MISSING_GLOBALS } from '../../runtime/zk/client-engine/vocabulary.js';
import { dottedPathsIn, type DottedPath } from './client-paths.js';
import { scopesOf } from './scopes.js';

/** What `zk` says of the browser. Undefined is the right answer for those that this is not. */
const BROWSERS = /^(?:ie|ff|gecko|webkit|safari|chrome|opera|edge|android|ios|iphone|ipad|mobile|browser)/;

function missingPart({ names, call }: DottedPath): string | undefined {
  const [name, member] = names;
  if (MISSING_GLOBALS.test(name)) return name;
  if (!member) return undefined;
  if (name === 'zul') {
    const path = names.join('.');
    const method = names.includes('prototype') && names[names.indexOf('prototype') + 1];
    const isClass = /^zul\.[a-z.]*[A-Z]\w*(?:$|\.prototype|\.isInstance|\.isPreservedFocus)/.test(path);
    return !isClass || call === 'NewExpression' || (method && isInternal(method)) ? path : undefined;
  }
  const members: readonly string[] | undefined = Object.hasOwn(MEMBERS, name)
    ? Reflect.get(MEMBERS, name)
    : undefined;
  return members && !members.includes(member) && !BROWSERS.test(member) ? `${name}.${member}` : undefined;
}

/** Warns, once each, of the parts of ZK's client engine that a script names and that are not here. */
export function checkEngineUse(reporter: Reporter, script: ParsedScript): void {
  const free = new Set<unknown>(scopesOf(script).free.map(({ identifier }) => identifier));
  const reported = new Set<string>();
  for (const path of dottedPathsIn(script)) {
    const what = free.has(path.root) && path.root.name !== 'window' && missingPart(path);
    if (!what || reported.has(what)) continue;
    reported.add(what);
    const advice = "Use the DOM, jQuery, or the component's own properties.";
    reporter.report('client-api', script.code.at(path.root.start), { what, advice });
  }
}
