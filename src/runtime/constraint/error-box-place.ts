import type { Component } from '../core/component.js';
import { rootOf } from '../core/dom.js';
import { Library } from '../core/library-properties.js';
import { floatLazily } from '../floating/float-lazily.js';
import { tabbablesIn } from '../floating/focus.js';
import { overlaysOf } from '../floating/overlays.js';

/** A custom attribute or a library property. `inline` puts every error under its field. */
const SETTING = 'zulc.errors';
const GAP = 8;

/** A press on a button takes the focus from a field. If the error moved that button at once, the click would miss it. */
function whenReleased(within: Node, task: () => void): void {
  if (!rootOf(within).querySelector(':active')) return task();
  const listening = new AbortController();
  const finish = (): void => {
    listening.abort();
    setTimeout(task);
  };
  for (const type of ['pointerup', 'pointercancel', 'keyup'])
    addEventListener(type, finish, { capture: true, signal: listening.signal });
}

function showInline(box: HTMLElement, anchor: HTMLElement, slot: Element | null | undefined): () => void {
  let isShown = true;
  const insert = (): void => {
    if (!isShown || box.isConnected) return;
    if (slot) slot.append(box);
    else anchor.after(box);
  };
  // A parent that places its children anew drops what it does not know.
  const observer = new MutationObserver(insert);
  box.classList.add('z-errorbox-inline');
  whenReleased(anchor, () => {
    insert();
    if (isShown && box.parentNode) observer.observe(box.parentNode, { childList: true });
  });
  return () => {
    isShown = false;
    observer.disconnect();
    whenReleased(anchor, () => box.remove());
  };
}

/** Whether the box, beside the field, would stay inside its dialog and the screen, and cover no control. */
function fitsBeside(box: HTMLElement, anchor: HTMLElement, page: HTMLElement): boolean {
  const dialog = anchor.parentElement?.closest('.z-frame[popover], .z-drawer-real, dialog');
  const room = dialog?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth, innerHeight);
  const { width, height } = box.getBoundingClientRect();
  const { left, right, top: y } = anchor.getBoundingClientRect();
  const x = anchor.matches(':dir(rtl)') ? left - GAP - width : right + GAP;
  const isCovered = (control: Element): boolean => {
    const other = control.getBoundingClientRect();
    const isApart = !control.contains(anchor) && !anchor.contains(control);
    return isApart && x < other.right && x + width > other.left && y < other.bottom && y + height > other.top;
  };
  const isInside = x >= room.left && x + width <= room.right && (!dialog || y + height <= room.bottom);
  return isInside && !tabbablesIn(dialog ?? page).some(isCovered);
}

/** Positions such as `overlap_end` and `top_left` lie on the field: the box starts from a line along its edge. */
function floatBeside(box: HTMLElement, anchor: HTMLElement, position: string): () => void {
  if (/^(before|after|start|end)_/.test(position)) return floatLazily(box, anchor, position, GAP);
  const fromBottom = /bottom|_before|_after/.test(position);
  const alignment = /right|_end|_after/.test(position)
    ? 'end'
    : position.endsWith('center')
      ? 'center'
      : 'start';
  const edge = {
    contextElement: anchor,
    getBoundingClientRect() {
      const { x, top, bottom, width } = anchor.getBoundingClientRect();
      return new DOMRect(x, fromBottom ? bottom : top, width, 0);
    },
  };
  box.dataset.overlap = '';
  return floatLazily(box, edge, `${fromBottom ? 'before' : 'after'}_${alignment}`, 0);
}

/** Shows the box for a drawn component until the returned function is called: floating where there is room, and else under the field. */
export function placeErrorBox(owner: Component, box: HTMLElement, wanted: string | undefined): () => void {
  const anchor = owner.element!;
  const slot = anchor.parentElement
    ?.closest('.z-formitem, [popover]')
    ?.querySelector(':scope > .z-formitem-errors');
  if (slot || (owner.getAttribute(SETTING, true) ?? Library.getProperty(SETTING)) === 'inline')
    return showInline(box, anchor, slot);

  // Inside a floating window, the box rises with it.
  (anchor.parentElement?.closest('dialog, [popover]') ?? overlaysOf(owner.page)).append(box);
  box.style.position = 'fixed';
  if (!wanted && anchor.matches('.z-field') && !fitsBeside(box, anchor, owner.page?.element ?? anchor)) {
    box.remove();
    box.style.position = '';
    return showInline(box, anchor, null);
  }
  const stopFloating = floatBeside(box, anchor, wanted ?? 'end_before');
  const observer = new IntersectionObserver((entries) => {
    box.style.visibility = entries.at(-1)!.isIntersecting ? '' : 'hidden';
  });
  observer.observe(anchor);
  return () => {
    observer.disconnect();
    stopFloating();
    box.remove();
  };
}
