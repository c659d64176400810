import type { Component } from '../core/component.js';
import { fire } from '../core/execution.js';
import { BookmarkEvent, desktop, HistoryPopStateEvent } from './desktop.js';

const watched = new WeakSet<Element>();

/** The feature behind `onBookmarkChange` and `onHistoryPopState`. */
export function historyEvents(component: Component, element: HTMLElement): void {
  if (watched.has(element)) return;
  watched.add(element);
  const controller = new AbortController();
  const { signal } = controller;
  const tellBookmark = (): void => fire(new BookmarkEvent('onBookmarkChange', component, desktop.bookmark));
  const tellState = ({ state }: PopStateEvent): void =>
    fire(new HistoryPopStateEvent('onHistoryPopState', component, state, location.href));
  addEventListener('hashchange', tellBookmark, { signal });
  addEventListener('popstate', tellState, { signal });
  component.onUndraw(() => controller.abort());
  if (desktop.bookmark) queueMicrotask(tellBookmark);
}
