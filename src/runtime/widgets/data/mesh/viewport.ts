import { h } from '../../../core/dom.js';
import { execute, fire } from '../../../core/execution.js';
import { PageSizeEvent } from '../events.js';
import type { MeshView } from './mesh-view.js';

/** Below the least that browsers allow for the height of an element. */
const MOST_HEIGHT = 15_000_000;
/** How many rows are drawn beyond each edge of the view. */
const MARGIN = 8;

/** A line, and where on the screen its top is to be. */
interface Anchor {
  line: number;
  top: number;
}

function createSpacer(): HTMLElement {
  const spacer = h('tbody', '', h('tr', 'z-mesh-spacer', h('td', 'z-mesh-gap')));
  spacer.ariaHidden = 'true';
  return spacer;
}

function setHeight(spacer: HTMLElement, height: number): void {
  (spacer.firstChild as HTMLElement).style.height = `${Math.max(0, height)}px`;
}

function scrollerAround(element: Element): Element {
  const scrolls =
    element.scrollHeight > element.clientHeight + 1 &&
    /auto|scroll/.test(getComputedStyle(element).overflowY);
  const outer = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  if (scrolls) return element;
  return outer ? scrollerAround(outer) : document.scrollingElement!;
}

/**
 * What depends on the height of rows: which are in view, how high `rows="n"` is, and `autopaging`.
 *
 * Spacers stand for the rows that are not drawn. While a drawn row stays in view, the upper spacer is sized to keep
 * that row still, so rows of any height scroll natively. After a jump, the scroll position is read as a fraction
 * of the list, so the spacers can be lower than the rows that they stand for.
 */
export class Viewport {
  readonly spacers = [createSpacer(), createSpacer()];
  readonly #view: MeshView;
  readonly #observer = new ResizeObserver(() => this.#requestMeasure());
  readonly #listening = new AbortController();
  #rowHeight = 36;
  #leastHeight = 36;
  #anchor: Anchor | undefined;
  /** The elements of the lines in the window, when they were last laid out. */
  #drawn: { line: number; element: HTMLElement }[] = [];
  #frame = 0;
  #pagedRoom = -1;
  #sizedStart = -1;

  constructor(view: MeshView) {
    this.#view = view;
    const { mesh, scroller } = view;
    const options = { signal: this.#listening.signal, capture: true };
    // The component may be as high as its rows, and something around it scroll.
    const root = mesh.page?.place.head as ShadowRoot | undefined;
    const scrolled = ({ target }: Event): void => {
      if ([scroller, root?.host ?? null].some((inner) => (target as Node).contains(inner))) this.#follow();
    };
    // Scroll events do not leave a shadow root.
    for (const each of [document, root]) each?.addEventListener('scroll', scrolled, options);
    window.addEventListener('resize', () => this.#follow(), options);
    scroller.addEventListener('keydown', (event) => {
      if (!mesh.isVirtual) return;
      const typedIn = view.rowAround(event.target as Node);
      if (typedIn && !this.#isInWindow(typedIn.line)) mesh.reveal(typedIn.line, true);
      if (event.target !== scroller || (event.key !== 'Home' && event.key !== 'End')) return;
      event.preventDefault();
      mesh.reveal(event.key === 'Home' ? mesh.range[0] : mesh.range[1] - 1, true);
    });
    this.#observer.observe(scroller);
    this.#observer.observe(view.table);
  }

  release(): void {
    this.#observer.disconnect();
    this.#listening.abort();
    cancelAnimationFrame(this.#frame);
  }

  /** Keeps the table from shrinking while rows are exchanged, which would move the scroll position. */
  beforeDraw(): void {
    const { mesh, table } = this.#view;
    if (mesh.isVirtual) table.style.marginBottom = `${this.#drawn.length * this.#rowHeight * 4}px`;
  }

  afterDraw(): void {
    const { mesh, table } = this.#view;
    this.#drawn = mesh.shown.flatMap(({ row, line }) =>
      row.element && row.visible && this.#isInWindow(line) ? [{ line, element: row.element }] : [],
    );
    if (table.offsetParent || table.offsetHeight) {
      this.#measureRows();
      this.#fitHeight();
      if (mesh.isVirtual) this.#sizeSpacers();
      table.style.marginBottom = '';
      this.#view.revealWanted();
      this.#follow();
    }
    table.style.marginBottom = '';
  }

  /** Changing sizes inside a resize observer is an error, so this waits for the next frame. */
  #requestMeasure(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.afterDraw());
  }

  #isInWindow(line: number): boolean {
    const { isVirtual, window } = this.#view.mesh;
    return !isVirtual || (line >= window.start && line < window.start + window.length);
  }

  #measureRows(): void {
    const heights = this.#drawn.map(({ element }) => element.getBoundingClientRect().height).filter(Boolean);
    if (!heights.length) return;
    this.#rowHeight = heights.reduce((sum, height) => sum + height) / heights.length;
    this.#leastHeight = Math.max(
      8,
      heights.reduce((least, height) => Math.min(least, height)),
    );
  }

  #fitHeight(): void {
    const { mesh, scroller, head, foot } = this.#view;
    const frame = head.offsetHeight + foot.offsetHeight;
    if (scroller.style.height) {
      const scrollbar = scroller.offsetHeight - scroller.clientHeight;
      const rowHeight = mesh.isVirtual ? this.#leastHeight : this.#rowHeight;
      scroller.style.height = `${Math.ceil(frame + mesh.heightInRows * rowHeight + scrollbar)}px`;
    }
    const { paging } = mesh.pager;
    if (
      !mesh.autopaging ||
      !paging ||
      !this.#drawn.length ||
      !(mesh.height || mesh.vflex || mesh.heightInRows)
    )
      return;
    const room = scroller.clientHeight - frame;
    const size = Math.max(1, Math.floor(room / this.#rowHeight));
    // Rows of different heights would make the size swing, so it changes only with the room.
    if (room === this.#pagedRoom) return;
    this.#pagedRoom = room;
    if (size === paging.pageSize) return;
    const first = mesh.range[0];
    Object.assign(paging, { pageSize: size, activePage: Math.floor(first / size) });
    fire(new PageSizeEvent('onPageSize', mesh, paging, size));
  }

  #sizeSpacers(): void {
    const { range, window } = this.#view.mesh;
    const [above, below] = this.spacers;
    const unit = Math.min(this.#rowHeight, MOST_HEIGHT / (range[1] - range[0]));
    const natural = (window.start - range[0]) * unit;
    setHeight(below, (range[1] - window.start - window.length) * unit);
    const anchor = this.#anchor;
    this.#anchor = undefined;
    const element = (this.#drawn.find(({ line }) => line >= (anchor?.line ?? 0)) ?? this.#drawn.at(-1))
      ?.element;
    if (!element) return setHeight(above, natural);
    const { top } = element.getBoundingClientRect();
    const isMoved = !anchor && window.start !== this.#sizedStart;
    this.#sizedStart = window.start;
    if (isMoved) return setHeight(above, natural);
    const needed = above.getBoundingClientRect().height + (anchor ? anchor.top - top : 0);
    if (needed >= natural / 2 && needed <= natural * 2) return setHeight(above, needed);
    // The spacer has drifted too far from what it stands for: it is reset, and the scroll position with it.
    setHeight(above, natural);
    scrollerAround(this.#view.scroller).scrollTop +=
      element.getBoundingClientRect().top - (anchor?.top ?? top);
  }

  /** Moves the window to the rows that are in view. */
  #follow(): void {
    const { mesh, scroller, head, foot } = this.#view;
    const [above, below] = this.spacers;
    if (!mesh.isVirtual || !above.isConnected || this.#anchor || mesh.wanted) return;
    const box = scroller.getBoundingClientRect();
    const outer = scrollerAround(scroller);
    const clip =
      outer === document.scrollingElement ? { top: 0, bottom: innerHeight } : outer.getBoundingClientRect();
    const isOwn = outer === scroller;
    const top = isOwn ? box.top + head.offsetHeight : Math.max(box.top, clip.top, 0);
    const bottom = isOwn
      ? box.top + scroller.clientHeight - foot.offsetHeight
      : Math.min(box.bottom, clip.bottom, innerHeight);
    if (bottom <= top) return;

    const [first, last] = mesh.range;
    const inView = this.#drawn.find(({ element }) => element.getBoundingClientRect().bottom > top);
    let anchor = inView && { line: inView.line, top: inView.element.getBoundingClientRect().top };
    const isJump = !anchor || anchor.top > bottom;
    if (!anchor || isJump) {
      const start = above.getBoundingClientRect().top;
      const travel = below.getBoundingClientRect().bottom - start - (bottom - top);
      const fraction = top - start > travel - 2 ? 1 : Math.max(0, (top - start) / travel);
      const position = fraction * (last - first);
      const offset = Math.min(Math.floor(position), last - first - 1);
      anchor = {
        line: first + offset,
        top: top + fraction * (bottom - top) - (position - offset) * this.#rowHeight,
      };
      if (fraction === 1) mesh.wanted = { line: last - 1, isByUser: false };
    }
    const firstSeen = Math.max(
      first,
      anchor.line - Math.ceil(Math.max(0, anchor.top - top) / this.#leastHeight),
    );
    const endSeen = Math.min(last, anchor.line + Math.ceil((bottom - anchor.top) / this.#leastHeight));
    const { window } = mesh;
    const isCovered =
      window.start <= Math.max(first, firstSeen - 2) &&
      window.start + window.length >= Math.min(last, endSeen + 2);
    if (isCovered && !isJump) return;
    const length = Math.max(endSeen - firstSeen, Math.ceil((bottom - top) / this.#leastHeight)) + 2 * MARGIN;
    const start = Math.max(first, Math.min(firstSeen - MARGIN, last - length));
    if (start === window.start && length === window.length) return void (mesh.wanted = undefined);
    this.#anchor = anchor;
    execute(() => {
      mesh.window = { start, length };
      mesh.requestRefresh();
    }, mesh.page);
  }
}
