import { nearest } from '../../diagnostics/nearest.js';
import type { Attribute } from '../../parser/tree.js';
import type { TagEntry } from '../../project/catalogue.js';
import type { PageContext } from '../context.js';
import type { Block } from '../tree/statements.js';
import { SERVER_EVENTS } from './retired.js';

const LANGUAGE_PREFIX = /^\s*(java|javascript|typescript|groovy|ruby|python)\s*:/i;

export function isEventName(name: string): boolean {
  return /^on[A-Z]/.test(name);
}

/** Any `onXxx` is legal, so only a near miss of a known event is worth a warning. */
export function checkEventName(
  page: PageContext,
  entry: TagEntry | undefined,
  { name, location }: Attribute,
): void {
  page.needs.triggers.add(name);
  if (!entry || entry.events.includes(name) || page.catalogue.features[name]) return;
  if (SERVER_EVENTS.test(name) && /^(?:grid|listbox|tree)$/.test(entry.tag)) {
    const advice = 'Use onAfterRender, or a model that loads on demand.';
    return page.reporter.report('server-only', location, { what: name, advice });
  }
  const suggestion = nearest(name, entry.events, name.length > 8 ? 2 : 1);
  if (suggestion) page.reporter.report('unknown-event', location, { tag: entry.tag, name, suggestion });
}

/** `onClick="…"` */
export function analyseHandler(
  page: PageContext,
  { name, value, location }: Attribute,
  selfClass?: string,
  language?: string,
): Block {
  const prefix = LANGUAGE_PREFIX.exec(value.text);
  const code = value.slice(prefix?.[0].length ?? 0);
  if (!code.text.trim()) return [];
  const script = page.scripts.add(
    { code, kind: 'handler', selfClass },
    prefix?.[1] ?? language ?? page.scriptLanguage,
  );
  return [{ kind: 'handler', location, event: name, script }];
}
