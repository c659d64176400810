import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';
import { MouseEvent } from '../../core/mouse.js';

/** Enter, Escape or one of the `ctrlKeys` was pressed. `reference` is the component that had the focus. */
export class KeyEvent extends Event {
  static readonly BACKSPACE = 8;
  static readonly TAB = 9;
  static readonly SPACE = 32;
  static readonly PAGE_UP = 33;
  static readonly PAGE_DOWN = 34;
  static readonly END = 35;
  static readonly HOME = 36;
  static readonly LEFT = 37;
  static readonly UP = 38;
  static readonly RIGHT = 39;
  static readonly DOWN = 40;
  static readonly INSERT = 45;
  static readonly DELETE = 46;
  static readonly F1 = 112;
  static readonly F2 = 113;
  static readonly F3 = 114;
  static readonly F4 = 115;
  static readonly F5 = 116;
  static readonly F6 = 117;
  static readonly F7 = 118;
  static readonly F8 = 119;
  static readonly F9 = 120;
  static readonly F10 = 121;
  static readonly F11 = 122;
  static readonly F12 = 123;

  constructor(
    name: string,
    target: Component | null,
    readonly keyCode: number,
    readonly ctrlKey = false,
    readonly shiftKey = false,
    readonly altKey = false,
    readonly metaKey = false,
    readonly reference: Component | null = null,
  ) {
    super(name, target);
  }
}

/** A component was dropped on the target. */
export class DropEvent extends MouseEvent {
  constructor(
    name: string,
    target: Component | null,
    readonly dragged: Component,
  ) {
    super(name, target);
  }
}

/** The component took a new size, in pixels. */
export class AfterSizeEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly width: number,
    readonly height: number,
  ) {
    super(name, target);
  }
}

export type SwipeDirection = 'left' | 'right' | 'up' | 'down';

/** A finger swept over the component. Distances are in pixels, the duration in milliseconds. */
export class SwipeEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly swipeDirection: SwipeDirection,
    readonly swipeX: number,
    readonly swipeY: number,
    readonly swipeDuration: number,
  ) {
    super(name, target);
  }
}

/** The browser's tab was hidden or shown. */
export class VisibilityChangeEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly hidden: boolean,
  ) {
    super(name, target);
  }

  get visibilityState(): 'hidden' | 'visible' {
    return this.hidden ? 'hidden' : 'visible';
  }
}

/** The browser's screen, window and time zone: once at the start, and whenever the window is resized. */
export class ClientInfoEvent extends Event {
  /** The zone's name, such as `Europe/Oslo`. */
  readonly timeZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  readonly zoneId = this.timeZone;
  readonly screenWidth = screen.width;
  readonly screenHeight = screen.height;
  readonly colorDepth = screen.colorDepth;
  readonly desktopWidth = innerWidth;
  readonly desktopHeight = innerHeight;
  readonly desktopXOffset = Math.round(scrollX);
  readonly desktopYOffset = Math.round(scrollY);
  readonly devicePixelRatio = devicePixelRatio;
  readonly portrait = innerHeight >= innerWidth;
  readonly landscape = !this.portrait;
  readonly vertical = this.portrait;
  readonly horizontal = this.landscape;
  readonly orientation = this.portrait ? 'portrait' : 'landscape';
}
