import type { TagEntry } from '../../project/catalogue.js';
import { nearest } from '../../diagnostics/nearest.js';
import type { Attribute } from '../../parser/tree.js';
import { isInternal } from '../../runtime/zk/client-engine/engine.js';
import type { Frame, PageContext } from '../context.js';
import { valueOf } from '../el/values.js';
import { asExpression } from '../script/as-expression.js';
import { quote } from '../writer.js';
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
  page.module.useTrigger(name);
  if (!entry || entry.events.includes(name) || page.module.catalogue.features[name]) return;
  if (SERVER_EVENTS.test(name) && /^(?:grid|listbox|tree)$/.test(entry.tag)) {
    const advice = 'Use onAfterRender, or a model that loads on demand.';
    return page.reporter.report('server-only', location, { what: name, advice });
  }
  const suggestion = nearest(name, entry.events, name.length > 8 ? 2 : 1);
  if (suggestion) page.reporter.report('unknown-event', location, { tag: entry.tag, name, suggestion });
}

/** `onClick="…"` */
export function emitHandler(
  page: PageContext,
  frame: Frame,
  { name, value, location }: Attribute,
  selfClass?: string,
  language?: string,
): void {
  const prefix = LANGUAGE_PREFIX.exec(value.text);
  const code = value.slice(prefix?.[0].length ?? 0);
  if (!code.text.trim()) return;
  const body = page.scripts.add(
    { code, kind: 'handler', selfClass },
    prefix?.[1] ?? language ?? page.scriptLanguage,
    frame,
  );
  page.out.line(
    `${page.module.mark(location)}${page.helper('handle')}(scope, ${frame.parent}, ${quote(name)}, ${page.place(location)}, ${body});`,
  );
}

/** An attribute that is set on the element as it stands, or is a DOM handler. Gives whether it was a handler. */
export function emitDomHandler(page: PageContext, frame: Frame, { name, value }: Attribute): boolean {
  const isScriptUrl = name === 'href' && /^\s*javascript:/i.test(value.text);
  if (!isScriptUrl && !/^on[a-z]+$/i.test(name)) return false;
  const code = isScriptUrl ? value.slice(value.text.indexOf(':') + 1) : value;
  const type = isScriptUrl ? 'click' : name.slice(2).toLowerCase();
  const handler = page.scripts.addClient(code, isScriptUrl ? 'link' : 'handler', frame);
  page.out.line(`${page.helper('listenToDom')}(${frame.parent}, ${quote(type)}, ${handler});`);
  return true;
}

/** The `client` and `client/attribute` namespaces. */
export function emitClientAttribute(page: PageContext, frame: Frame, attribute: Attribute): void {
  const { name, value, namespace, qualifiedName } = attribute;
  if (namespace !== 'client') {
    if (emitDomHandler(page, frame, attribute)) return;
    const domName = namespace === 'client/attribute' ? name : qualifiedName;
    page.out.line(
      `${page.helper('setClientAttribute')}(${frame.parent}, ${quote(domName)}, ${valueOf(page, frame, value).code});`,
    );
  } else if (isEventName(name)) {
    page.module.useTrigger(name);
    page.out.line(
      `${page.helper('listenAsClient')}(${frame.parent}, ${quote(name)}, ${page.scripts.addClient(value, 'handler', frame)});`,
    );
  } else emitOverride(page, frame, attribute);
}

/** `w:setValue="function …"`, or a field of the widget. */
function emitOverride(page: PageContext, frame: Frame, { name, value, location }: Attribute): void {
  const isMethod = /^\s*function\b/.test(value.text);
  if (name === 'use' || (isMethod && isInternal(name))) {
    const what = name === 'use' ? 'A widget class' : `The method ${name}`;
    const advice = 'To change how a component is drawn, extend its class and name that in use="…".';
    page.reporter.report('client-api', location, { what, advice });
  }
  if (name === 'use' || !value.text.trim()) return;
  const make = page.scripts.addClient(asExpression(value), 'value', frame);
  const helper = page.helper(isMethod ? 'overrideWidget' : 'overrideWidgetLater');
  page.out.line(`${helper}(${frame.parent}, ${quote(name)}, ${make});`);
}
