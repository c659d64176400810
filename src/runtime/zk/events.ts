import type { Component } from '../core/component.js';
import { Event } from '../core/event.js';
import { ForwardEvent } from '../core/events.js';
import { execute, execution, post } from '../core/execution.js';
import { desktop } from './desktop.js';
import { addEventListeners } from './composers/convention.js';

type Described =
  | [event: Event]
  | [target: Component | null, event: Event]
  | [name: string, target: Component | null, data?: unknown];

/** What delivers the event. One without a target goes to every root component. */
function delivery(args: Described): () => void {
  const [first, second, data] = args;
  const event =
    typeof first === 'string'
      ? new Event(first, second as Component | null, data ?? null)
      : (args.at(-1) as Event);
  const target =
    (first && typeof first === 'object' && 'drawElement' in first ? first : null) ?? event.target;
  return () => {
    for (const receiver of target ? [target] : desktop.pages.flatMap((page) => page.roots))
      receiver.dispatchEvent(event);
  };
}

/** The names of events, and ways to send one. */
export const Events = {
  ON_AFTER_RENDER: 'onAfterRender',
  ON_AFTER_SIZE: 'onAfterSize',
  ON_BLUR: 'onBlur',
  ON_BOOKMARK_CHANGE: 'onBookmarkChange',
  ON_CANCEL: 'onCancel',
  ON_CHANGE: 'onChange',
  ON_CHANGING: 'onChanging',
  ON_CHECK: 'onCheck',
  ON_CHECK_SELECT_ALL: 'onCheckSelectAll',
  ON_CLICK: 'onClick',
  ON_CLIENT_INFO: 'onClientInfo',
  ON_CLOSE: 'onClose',
  ON_COL_SIZE: 'onColSize',
  ON_CREATE: 'onCreate',
  ON_CTRL_KEY: 'onCtrlKey',
  ON_DOUBLE_CLICK: 'onDoubleClick',
  ON_DROP: 'onDrop',
  ON_ERROR: 'onError',
  ON_FOCUS: 'onFocus',
  ON_FULFILL: 'onFulfill',
  ON_GROUP: 'onGroup',
  ON_HISTORY_POP_STATE: 'onHistoryPopState',
  ON_MAXIMIZE: 'onMaximize',
  ON_MINIMIZE: 'onMinimize',
  ON_MODAL: 'onModal',
  ON_MOUSE_OUT: 'onMouseOut',
  ON_MOUSE_OVER: 'onMouseOver',
  ON_MOVE: 'onMove',
  ON_NOTIFY: 'onNotify',
  ON_OK: 'onOK',
  ON_OPEN: 'onOpen',
  ON_PAGE_SIZE: 'onPageSize',
  ON_PAGING: 'onPaging',
  ON_RATE: 'onRate',
  ON_RENDER: 'onRender',
  ON_RIGHT_CLICK: 'onRightClick',
  ON_SCROLL: 'onScroll',
  ON_SCROLLING: 'onScrolling',
  ON_SCROLL_POS: 'onScrollPos',
  ON_SEARCH: 'onSearch',
  ON_SEARCHING: 'onSearching',
  ON_SELECT: 'onSelect',
  ON_SELECTION: 'onSelection',
  ON_SIZE: 'onSize',
  ON_SLIDE: 'onSlide',
  ON_SORT: 'onSort',
  ON_STATE_CHANGE: 'onStateChange',
  ON_SWIPE: 'onSwipe',
  ON_TARGET_CLICK: 'onTargetClick',
  ON_TIMER: 'onTimer',
  ON_TIME_ZONE_CHANGE: 'onTimeZoneChange',
  ON_UNGROUP: 'onUngroup',
  ON_UPLOAD: 'onUpload',
  ON_URI_CHANGE: 'onURIChange',
  ON_USER: 'onUser',
  ON_VISIBILITY_CHANGE: 'onVisibilityChange',
  ON_WEEK_CLICK: 'onWeekClick',
  ON_Z_INDEX: 'onZIndex',

  /** Calls the listeners now. */
  sendEvent(...event: Described): void {
    delivery(event)();
  },

  /** Calls the listeners after the one that is running. A higher priority, given first, goes before a lower. */
  postEvent(...args: Described | [priority: number, ...Described]): void {
    const priority = typeof args[0] === 'number' ? (args.shift() as number) : 0;
    post(delivery(args as Described), priority);
  },

  /** Calls the listeners after the page has been drawn, so that a busy message shows first. */
  echoEvent(...event: Described): void {
    const deliver = delivery(event);
    const target = event.find((part) => part instanceof Object && 'drawElement' in part) as
      | Component
      | undefined;
    const page = (target ?? (event[0] as Event).target)?.page;
    const later = (): unknown => setTimeout(() => (!page || page.page) && execute(deliver, page));
    if (globalThis.document?.visibilityState === 'visible') requestAnimationFrame(later);
    else later();
  },

  /** The event that a chain of forwards began with. */
  getRealOrigin(event: Event): Event {
    return event instanceof ForwardEvent && event.origin ? Events.getRealOrigin(event.origin) : event;
  },

  /** Whether a name is one that an event can have. */
  isValid: (name: string): boolean => /^on[A-Z]/.test(name),
  isListened: (component: Component, name: string, _asap?: boolean): boolean => component.isListening(name),
  /** False while a page is being built. */
  inEventListener: (): boolean => !execution.arg,
  addEventListeners,
};
