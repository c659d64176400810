import { execution } from '../../core/execution.js';
import { resolveUrl } from '../../core/url.js';
import { clearBusy, showBusy } from '../../widgets/navigation/notification/busy.js';
import { callClientListener, ClientEvent, type ClientListener } from './client-event.js';
import type { MembersOf } from './vocabulary.js';

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** The watches that fire by themselves, as the window is resized or the page has answered an event. */
const ON_RESIZE = ['beforeSize', 'onSize', 'afterSize'];
const ON_RESPONSE = ['onCommandReady', 'onResponse'];
const NEVER_FIRED =
  /^(?:on(?:Show|Hide|Send|FloatUp|BindLevelMove|Scroll|VParent|Restore)|beforeParentChanged)$/;

let watches: (readonly [name: string, listener: ClientListener])[] = [];

function fireWatches(...names: string[]): void {
  for (const name of names) {
    for (const [watched, listener] of watches)
      if (watched === name) callClientListener(listener, null, new ClientEvent(null, name));
  }
}

const zWatch = {
  listen(listeners: Record<string, ClientListener>): void {
    watches = [...watches, ...Object.entries(listeners)];
    for (const name of Object.keys(listeners))
      if (NEVER_FIRED.test(name))
        console.warn(`zWatch's ${name} is part of ZK's client engine, and never fires here.`);
  },
  unlisten(listeners: Record<string, ClientListener>): void {
    const ownerOf = (listener?: ClientListener): unknown =>
      Array.isArray(listener) ? listener[0] : listener;
    watches = watches.filter(([name, listener]) => ownerOf(listeners[name]) !== ownerOf(listener));
  },
  fire: (name: string): void => fireWatches(name),
  fireDown: (name: string): void => fireWatches(name),
} satisfies MembersOf<'zWatch'>;

const zUtl = {
  encodeXML: (text: string): string => text.replace(/[&<>"]/g, (sign) => Reflect.get(ENTITIES, sign)),
  decodeXML: (text: string): string =>
    Object.entries(ENTITIES).reduceRight((decoded, [sign, entity]) => decoded.replaceAll(entity, sign), text),
  go: (url?: string, options?: { target?: string }): void =>
    url ? void open(resolveUrl(url), options?.target ?? '_self') : location.reload(),
  now: Date.now,
  fireSized: (): void => fireWatches(...ON_RESIZE),
  progressbox: (_id: string, message: string): void => showBusy(message),
  destroyProgressbox: (): void => clearBusy(),
} satisfies MembersOf<'zUtl'>;

/** Gives client code the common parts of `zUtl` and `zWatch`. */
export function useClientUtilities(): void {
  if ('zUtl' in globalThis || typeof document === 'undefined') return;
  Object.assign(globalThis, { zUtl, zWatch });
  addEventListener('resize', zUtl.fireSized);
  let timer: ReturnType<typeof setTimeout> | undefined;
  execution.afterTurn.add(() => {
    clearTimeout(timer);
    if (watches.length) timer = setTimeout(() => fireWatches(...ON_RESPONSE));
  });
}
