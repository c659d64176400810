import { isInternal, MEMBERS, MISSING_GLOBALS } from '../../runtime/zk/client-engine/engine.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import type { Module } from '../module.js';
import type { FreeName } from './free-names.js';

/** What `zk` says of the browser. Undefined is the right answer for those that this is not. */
const BROWSERS = /^(?:ie|ff|gecko|webkit|safari|chrome|opera|edge|android|ios|iphone|ipad|mobile|browser)/;

function missingPart(text: string, { node }: FreeName): string | undefined {
  const { name, start } = node;
  if (MISSING_GLOBALS.test(name)) return name;
  const [path, member] = /^[\w$]+(?:\.([\w$]+))?[\w$.]*/.exec(text.slice(start, start + 200)) ?? [];
  if (!path || !member) return undefined;
  if (name === 'zul') {
    const [, method] = /\.prototype\.(\w+)/.exec(path) ?? [];
    const isClass = /^zul\.[a-z.]*[A-Z]\w*(?:$|\.prototype|\.isInstance)/.test(path);
    const isMade = /\bnew\s+$/.test(text.slice(Math.max(0, start - 20), start));
    return !isClass || isMade || (method && isInternal(method)) ? path : undefined;
  }
  const members: readonly string[] | undefined = Object.hasOwn(MEMBERS, name)
    ? Reflect.get(MEMBERS, name)
    : undefined;
  return members && !members.includes(member) && !BROWSERS.test(member) ? `${name}.${member}` : undefined;
}

/** Warns, once each, of the parts of ZK's client engine that a script names and that are not here. */
export function checkEngineUse(module: Module, code: Snippet, free: readonly FreeName[]): void {
  const reported = new Set<string>();
  for (const use of free) {
    const what = missingPart(code.text, use);
    if (!what || reported.has(what)) continue;
    reported.add(what);
    const advice = "Use the DOM, jQuery, or the component's own properties.";
    module.reporter.report('client-api', code.at(use.node.start), { what, advice });
  }
}
