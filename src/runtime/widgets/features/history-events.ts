import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';
import { fire } from '../../core/execution.js';

/** The user went to another bookmark of the page. */
export class BookmarkEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly bookmark: string,
  ) {
    super(name, target);
  }
}

/** The user went to a state that `pushHistoryState` had added. */
export class HistoryPopStateEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly state: unknown,
    readonly url: string,
  ) {
    super(name, target);
  }
}

/** The part of the address after `#`. */
export function currentBookmark(): string {
  const hash = globalThis.location?.hash.slice(1) ?? '';
  return new URLSearchParams(`b=${hash.replace(/[&+]/g, encodeURIComponent)}`).get('b')!;
}

const watched = new WeakSet<Element>();

/** The feature behind `onBookmarkChange` and `onHistoryPopState`. */
export function historyEvents(component: Component, element: HTMLElement): void {
  if (watched.has(element)) return;
  watched.add(element);
  const controller = new AbortController();
  const { signal } = controller;
  const tellBookmark = (): void => fire(new BookmarkEvent('onBookmarkChange', component, currentBookmark()));
  const tellState = ({ state }: PopStateEvent): void =>
    fire(new HistoryPopStateEvent('onHistoryPopState', component, state, location.href));
  addEventListener('hashchange', tellBookmark, { signal });
  addEventListener('popstate', tellState, { signal });
  component.onUndraw(() => controller.abort());
  if (currentBookmark()) queueMicrotask(tellBookmark);
}
