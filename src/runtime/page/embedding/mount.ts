import { h } from '../../core/dom.js';
import { Page, type PagePlace } from '../../core/page.js';
import { mountPage, type Mountable } from '../mount.js';
import type { Arguments } from '../scope.js';
import { shareSheets } from './guest-styles.js';
import { giveBackTitle } from './title.js';

export interface MountOptions {
  /** What the page sees as `arg`. */
  arg?: Arguments;
  /**
   * Keeps the theme, the title and `<?root-attributes?>` away from the document: the page gets a background of its own.
   * It is the default in a shadow root.
   */
  confined?: boolean;
}

/** Builds a page and shows it at the end of `container`. Without a container, it has no DOM, as in a unit test. */
export function mount<Ids extends object = object>(
  content: Mountable<Ids>,
  container?: Element | ShadowRoot | null,
  options?: MountOptions,
): Page<Ids> {
  if (container === null && typeof document !== 'undefined')
    throw new TypeError('mount() was given null for its element');
  const page = new Page<Ids>();
  if (!container) return mountPage(content, container, options?.arg, page);

  const root = container.getRootNode();
  const head = root instanceof ShadowRoot ? root : undefined;
  const isConfined = options?.confined ?? !!head;
  // What floats is outside the page's element, and must still be inside its shadow root and its theme.
  const overlays = head || isConfined ? h('div') : undefined;
  const frame =
    overlays && container.appendChild(h('div', isConfined ? 'z-guest z-confined' : 'z-guest', overlays));
  const place: PagePlace = { head, overlays, root: isConfined ? frame : undefined };
  page.place = place;
  if (frame) page.whileAttached(() => () => frame.remove());
  page.whileAttached(() => shareSheets(place));
  if (!isConfined) page.whileAttached(() => giveBackTitle(page));
  return mountPage(content, frame ?? container, options?.arg, page);
}
