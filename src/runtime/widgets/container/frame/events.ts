import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';

/** The user moved a component. */
export class MoveEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly left: string,
    readonly top: string,
    readonly keys = 0,
  ) {
    super(name, target);
  }
}

/** The user resized a component. */
export class SizeEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly width: string,
    readonly height: string,
    readonly keys = 0,
  ) {
    super(name, target);
  }
}

/** The user brought a component to the front. */
export class ZIndexEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly zIndex: number,
  ) {
    super(name, target);
  }
}

class BoundsEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly left: string,
    readonly top: string,
    readonly width: string,
    readonly height: string,
  ) {
    super(name, target);
  }
}

/** The user maximised or restored a window or panel. */
export class MaximizeEvent extends BoundsEvent {
  constructor(
    name: string,
    target: Component | null,
    left: string,
    top: string,
    width: string,
    height: string,
    readonly maximized: boolean,
  ) {
    super(name, target, left, top, width, height);
  }
}

/** The user minimised a window or panel. */
export class MinimizeEvent extends BoundsEvent {
  constructor(
    name: string,
    target: Component | null,
    left: string,
    top: string,
    width: string,
    height: string,
    readonly minimized: boolean,
  ) {
    super(name, target, left, top, width, height);
  }
}
